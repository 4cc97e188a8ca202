package explain

import (
	"math/big"

	"github.com/fusecert/fusecert/ordinal"
)

func ordinalLess(s *step) {
	s.say("Ordinals in Cantor normal form compare at the first term that differs, by exponent and then by coefficient.")
}

func ordinalSeq(s *step) {
	a := s.Ordinals[0]
	if len(a[len(a)-1].Exponent) == 0 {
		s.say("%s is a successor, so every term of its canonical sequence is the ordinal just before it.", short(a))
		return
	}
	s.say("The canonical sequence replaces the last w^(e+1) by w^e*n, or the last w^e with a limit e by w^[e]_n. Here n is %s.", s.number(0))
}

func ordinalSum(s *step) {
	s.say("The natural sum adds two Cantor normal forms like polynomials in w, so no term is absorbed.")
}

func ordinalProduct(s *step) {
	s.say("The natural product multiplies two Cantor normal forms like polynomials in w, with natural sums as exponents.")
}

func ordinalDifference(s *step) {
	s.say("This is the only ordinal c with %s + c = %s.", short(s.Ordinals[0]), short(s.Ordinals[1]))
}

func fgh(s *step) {
	s.say("F_a is the Hardy function H_(w^a).")
	s.follow(0)
}

func fghEps0(s *step) {
	s.say("F_eps0(n) is F_a(n) for the tower a of n omegas, and F_a is the Hardy function H_(w^a).")
	s.follow(0)
}

// mostSteps is the most steps of a descent that are shown.
const mostSteps = 12

func descent(s *step) {
	a, b := ordinal.From(s.Ordinals[0]), ordinal.From(s.Ordinals[1])
	runs, err := ordinal.Descent(a, b)
	switch {
	case err != nil:
		s.say("%s is below %s, and a descent only goes down.", short(a), short(b))
		return
	case a.Cmp(b) == 0:
		s.say("The descent from %s to itself has no step.", short(a))
		return
	}
	limitSteps, greatest := new(big.Int), big.NewInt(1)
	for _, run := range runs {
		if limitSteps.Add(limitSteps, run.Count); run.Parameter.Cmp(greatest) > 0 {
			greatest = run.Parameter
		}
	}
	s.say("The shortest descent takes at each limit the least parameter that stays at or above %s. From %s it goes:", short(b), short(a))
	shown := 0
	for parameter, reached := range ordinal.Steps(a, b) {
		if shown++; shown > mostSteps {
			s.say("  and so on down to %s (limit steps in all: %s; greatest parameter: %s).", short(b), short(limitSteps), short(greatest))
			break
		}
		if parameter == nil {
			s.say("  by a successor step to %s", short(reached))
		} else {
			s.say("  with parameter %s to %s", short(parameter), short(reached))
		}
	}
}

func descends(s *step) {
	if ordinal.From(s.Ordinals[0]).Cmp(ordinal.From(s.Ordinals[1])) > 0 {
		if s.holds {
			s.say("The shortest descent has no parameter above %s.", s.number(0))
		} else {
			s.say("The shortest descent has a parameter above %s, and by the Bachmann property so has every other.", s.number(0))
		}
	}
	descent(s)
}

func plainSum(s *step) { s.say("In a + b, the terms of a that are below the first term of b vanish.") }

func plainProduct(s *step) {
	s.say("a * b adds up a times each term of b. A power w^f > 1 keeps only the first exponent e of a, and gives w^(e+f).")
}

func plainPower(s *step) {
	s.say("a^(l + n) is a^l times n factors a. For a limit l, a^l is one power of w, which the first term of a decides.")
}

func compareNumbers(s *step) {
	s.say("The first number less the second is exactly %s.", short(s.Numbers[0].Sub(s.Numbers[1])))
}
