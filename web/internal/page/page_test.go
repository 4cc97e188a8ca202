package page

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/exact"
	"github.com/fusecert/fusecert/fusible"
)

func TestSketchAgreesWithThePapersAlgorithm(t *testing.T) {
	var paper fusible.Reference
	for _, s := range []Stretch{{5, exact.Int(0), 64}, {9, exact.Int(760), 70}, {13, exact.Int(16896), 6}} {
		var members, crowded []int
		for step := range s.Steps + 1 {
			z, _ := s.point(step).Rat()
			if member, err := paper.IsFusible(t.Context(), z); err != nil {
				t.Fatal(err)
			} else if member {
				members = append(members, step)
			}
			next, err := paper.Succ(t.Context(), z)
			if err != nil {
				t.Fatal(err)
			}
			if step < s.Steps && exact.FromRat(next).Less(s.point(step+1)) {
				crowded = append(crowded, step)
			}
		}
		sketch, _, err := new(Page).Sketch(s, nil)
		if err != nil || !slices.Equal(sketch.Members, members) || !slices.Equal(sketch.Crowded, crowded) {
			t.Errorf("%v: got %v and %v, wanted %v and %v", s, sketch, err, members, crowded)
		}
	}
}

func TestSketchCountsRanksFromZero(t *testing.T) {
	sketch, _, _ := new(Page).Sketch(Stretch{5, exact.Int(0), 64}, nil)
	if got, want := fmt.Sprint(sketch.Ranks), "map[0:0 16:1 32:w 48:w^2 64:w^w]"; got != want {
		t.Errorf("got %s, wanted %s", got, want)
	}
}

func TestAClaimGetsThePictureThatSuitsIt(t *testing.T) {
	for claim, want := range map[string]string{
		"succ(2)":                   "A representation of 2049/1024",
		"value((0~0)~0)":            "A representation of 3/4",
		"fusible(17/16)":            "The fusible numbers from 1 to 5/4",
		"fusible(7/3)":              "The gaps from 3/2 to 5/2",
		"gap(-5)":                   "The gaps from 0 to 1/4",
		"succ(2 - 2^-5000)":         "The gaps from 1 to 2",
		"fusible(2 - 2^-(2^64))":    "The fusible numbers from 7/4 to 2",
		"gap(3) < 2^-(2^^5)":        "The gaps from 2 to 3",
		"succ(succ(0)) < 1":         "A representation of 1/2",
		"count(4, 1)":               "The fusible numbers from 0 to 2",
		"hardy(w, 3) < fgh(w^2, 9)": "",
	} {
		var p Page
		answer, _, err := p.Ask(Question{claim}, nil)
		if err != nil || answer.Slip != nil {
			t.Fatalf("%s: %v %v", claim, err, answer.Slip)
		}
		var caption Caption
		for _, picture := range answer.Pictures {
			if caption, _, err = p.Draw(picture, nil); err == nil {
				break
			}
		}
		if caption.Title != want || want != "" && (caption.Width == 0 || caption.Description == "") {
			t.Errorf("%s: got %+v and %v, wanted %q", claim, caption, err, want)
		}
	}
}

func TestLocateRoundsDownAndSaysSo(t *testing.T) {
	for number, want := range map[string]Location{"3/4": {nil, "12", true}, "1/3": {nil, "5", false}, "1 - 2^-(2^80)": {nil, "15", false}} {
		if got, _, err := new(Page).Locate(Destination{number, 4}, nil); err != nil || got != want {
			t.Errorf("%s: got %v and %v, wanted %v", number, got, err, want)
		}
	}
}

func TestALongListOfSkippedLinesIsCutAndCounted(t *testing.T) {
	account, _, err := new(Page).Audit(Table{}, []byte(strings.Repeat("# note\nsucc(0)\n", mostItems+7)))
	if err != nil || len(account.Omitted) != 1 || len(account.Omitted[0].Items) != mostItems || account.Omitted[0].More != 7 {
		t.Errorf("got %+v and %v", account, err)
	}
}
