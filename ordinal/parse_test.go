package ordinal_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/ordinal"
)

func TestParseSpellings(t *testing.T) {
	for canonical, others := range map[string][]string{
		"0":             {"w*0", "3-3"},
		"w":             {"1+w", "2*w", "2^w", "W", "omega", "𝜔", "$\\omega$.", "w^^1"},
		"w*2":           {"w2", "ω2", "w 2", `\omega\cdot2`, "ω×2", "w+w"},
		"w*2 + 1":       {"(w+1)2", "1 ⊕ w ⊕ w", "-w^2 + w^2 + w*2 + 1"},
		"w*1000000":     {"w*1,000,000", "w*10^6"},
		"w^2":           {"ω²", "w**2", "w^(3-1)", "w ⊗ w", "(w+1)w", "w(w)"},
		"w^2*3":         {"ω²3", `\omega^2 3`, "w^{2}3"},
		"w^w*2":         {`\omega^{\omega}\cdot 2`, `\omega^\omega 2`},
		"w^(w*2)":       {"w^{w2}"},
		"w^(w+1)*2 + 3": {"w^(w+1)*2+3", `\omega^{\omega+1}2+3`},
		"w^w^3*2":       {"(w^(w^3))*2", "ω^ω³·2"},
		"w^w^w":         {"tau_3", `\tau_{3}`, "τ₃", "omega^^3", "ω↑↑3", `\omega\uparrow\uparrow 3`},
	} {
		for _, text := range append(others, canonical) {
			if a, err := ordinal.Parse(text); err != nil || a.String() != canonical {
				t.Errorf("Parse(%q) = %v, %v; want %s", text, a, err, canonical)
			}
		}
	}
}

func TestParseNamesTheCause(t *testing.T) {
	for text, cause := range map[string]string{
		"":      "expected an ordinal",
		"2w":    "ambiguous",
		"w^w2":  "ambiguous",
		"w w":   "side by side",
		"2 3":   "side by side",
		"1,024": "ambiguous",
		"w-1":   "lsub",
		"1-2":   "negative",
		"-1":    "negative",
		"w/2":   "divided",
		"w ~ 1": "nsum",
		"w*1.5": "integer",
		"2^^3":  "tower",
		"ε₀":    "below epsilon_0",
		"w^(w":  "never closed",
	} {
		if a, err := ordinal.Parse(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("Parse(%q) = %v, %v; want an error with %q", text, a, err, cause)
		}
	}
}

func TestParseRefusesWhatIsTooLarge(t *testing.T) {
	for _, text := range []string{
		"w^^256", "w^^10^100", "3^10^9", "(w+1)^10^9", strings.Repeat("(", 1<<16), strings.Repeat("w^", 1<<16) + "w",
	} {
		if _, err := ordinal.Parse(text); !errors.Is(err, ordinal.ErrTooLarge) {
			t.Errorf("Parse(%.20q): %v, want ErrTooLarge", text, err)
		}
	}
}
