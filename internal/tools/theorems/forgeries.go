package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/cert/check"
	"github.com/fusecert/fusecert/coq"
	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/internal/present/export"
	"github.com/fusecert/fusecert/internal/search/proof"
)

// shortestUses returns, for each rule, its line with the shortest proof that Coq can check.
func shortestUses(claims []proof.Claim) map[string]*proof.Line {
	cases, uses, length := coq.Rules(), map[string]*proof.Line{}, map[*proof.Line]float64{}
	proof.Walk(claims, func(line *proof.Line) {
		total := 1.0
		for _, premise := range line.Premises {
			if length[premise] == 0 {
				return
			}
			total += length[premise]
		}
		if !slices.Contains(cases, line.Rule) {
			return
		}
		if length[line] = total; uses[line.Rule] == nil || total < length[uses[line.Rule]] {
			uses[line.Rule] = line
		}
	})
	return uses
}

// variants returns a line with one thing changed: an argument, or the number or the order of its premises.
func variants(line cert.Line) (changed []cert.Line) {
	withPremises := func(premises []int) {
		changed = append(changed, cert.Line{Rule: line.Rule, Ordinals: line.Ordinals, Numbers: line.Numbers, Premises: premises})
	}
	if last := len(line.Premises) - 1; last >= 0 {
		withPremises(line.Premises[:last])
		withPremises(slices.Concat(line.Premises, line.Premises[last:]))
		withPremises(slices.Concat(line.Premises[last:], line.Premises[:last]))
	}
	for i, x := range line.Numbers {
		for _, other := range []exact.Number{x.Add(exact.Int(1)), x.Sub(exact.Pow2(-3))} {
			variant := line
			variant.Numbers = slices.Replace(slices.Clone(line.Numbers), i, i+1, other)
			changed = append(changed, variant)
		}
	}
	for i, a := range line.Ordinals {
		variant := line
		power := cert.Ordinal{{Exponent: a, Coefficient: big.NewInt(1)}}
		variant.Ordinals = slices.Replace(slices.Clone(line.Ordinals), i, i+1, power)
		changed = append(changed, variant)
	}
	return changed
}

// judged returns Coq's term for what the verifier says of the last line, or "" if that passes a limit.
func judged(lines []cert.Line) string {
	last := len(lines) - 1
	_, err := check.Verify(&cert.Certificate{Lines: lines, Claims: []cert.Claim{{}}}, cert.Limits{})
	var stop *check.Error
	switch {
	case errors.As(err, &stop) && stop.Step == "claim 0":
		return "Accepted"
	case errors.Is(err, check.ErrProof):
		return fmt.Sprintf("WrongLine %d %q", last, lines[last].Rule)
	}
	return ""
}

// tryForgeries changes a use of each rule in several ways. Coq and the verifier must refuse the same variants.
func (f folder) tryForgeries(ctx context.Context, uses map[string]*proof.Line) error {
	written := func(line cert.Line) string { return export.Line(strconv.Quote(line.Rule), line) }
	text, refused, accepted := new(strings.Builder), 0, 0
	text.WriteString("From Fusecert Require Import Reading.\n")
	for i, rule := range slices.Sorted(maps.Keys(uses)) {
		lines := proof.Assemble([]proof.Claim{{Line: uses[rule]}}).Lines
		earlier, last := lines[:len(lines)-1], lines[len(lines)-1]
		fmt.Fprintf(text, "Definition before_%d (last : line) :=\n", i)
		for _, line := range earlier {
			fmt.Fprintf(text, "  %s ::\n", written(line))
		}
		text.WriteString("  [last].\n")
		for _, variant := range variants(last) {
			verdict := judged(slices.Concat(earlier, []cert.Line{variant}))
			switch verdict {
			case "":
				continue
			case "Accepted":
				accepted++
			default:
				refused++
			}
			fmt.Fprintf(text, "Goal check (before_%d (%s)) [] = %s. vm_compute. reflexivity. Abort.\n", i, written(variant), verdict)
		}
	}
	if err := f.compile(ctx, "Forgeries.v", text.String()); err != nil {
		return err
	}
	fmt.Printf("changed lines of %d rules: Coq and the verifier both refused %d, and both accepted %d\n", len(uses), refused, accepted)
	return nil
}
