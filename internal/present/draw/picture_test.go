package draw

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fusecert/fusecert/internal/read/claim"
	"github.com/fusecert/fusecert/internal/search/effort"
	"github.com/fusecert/fusecert/internal/search/prover"
	"github.com/fusecert/fusecert/internal/search/survey"
)

// An element is a shape or a text, as a reader of the SVG finds it.
type element struct {
	XMLName xml.Name
	Class   string  `xml:"class,attr"`
	D       string  `xml:"d,attr"`
	X       float64 `xml:"x,attr"`
	Y       float64 `xml:"y,attr"`
	CX      float64 `xml:"cx,attr"`
	CY      float64 `xml:"cy,attr"`
	Size    float64 `xml:"font-size,attr"`
	Anchor  anchor  `xml:"text-anchor,attr"`
	Text    string  `xml:",chardata"`
	Spans   []struct {
		DY   float64 `xml:"dy,attr"`
		Text string  `xml:",chardata"`
	} `xml:"tspan"`
}

// text returns what the element says, with raised parts in braces.
func (e element) text() string {
	text := e.Text
	for _, span := range e.Spans {
		levels := int(math.Round(span.DY / e.Size / scriptRise))
		text += strings.Repeat("{", max(0, -levels)) + strings.Repeat("}", max(0, levels)) + span.Text
	}
	return text + strings.Repeat("}", strings.Count(text, "{")-strings.Count(text, "}"))
}

var (
	typed      = strings.NewReplacer("{", "^(", "}", ")", "−", "-", "·", "*")
	coordinate = regexp.MustCompile(`-?[\d.]+`)
)

func (e element) coordinates() (all []float64) {
	for _, text := range coordinate.FindAllString(e.D, -1) {
		x, _ := strconv.ParseFloat(text, 64)
		all = append(all, x)
	}
	return all
}

type document struct {
	Width    float64   `xml:"width,attr"`
	Height   float64   `xml:"height,attr"`
	Title    string    `xml:"title"`
	Desc     string    `xml:"desc"`
	Elements []element `xml:",any"`
}

// all returns the elements of these classes in the drawing, without the symbols of the legend.
func (d document) all(classes ...string) (found []element) {
	for _, e := range d.Elements {
		if e.Class == "legend" {
			break
		}
		inLegend := e.XMLName.Local == "circle" && e.CX < 2*margin || e.D != "" && e.coordinates()[0] < 2*margin
		if slices.Contains(classes, e.Class) && !inLegend {
			found = append(found, e)
		}
	}
	return found
}

func (d document) legend() (text string) {
	for _, e := range d.Elements {
		if e.Class == "legend" {
			text += e.text() + " "
		}
	}
	return text
}

// valueAt reads a position against the printed scale, to the nearest multiple of 2^-grid.
func (d document) valueAt(t *testing.T, x float64, grid int) float64 {
	t.Helper()
	marks := d.all("scale")
	first, last := marks[0], marks[len(marks)-1]
	low, high := float(t, first.text()), float(t, last.text())
	return math.Ldexp(math.Round(math.Ldexp(low+(x-first.X)/(last.X-first.X)*(high-low), grid)), -grid)
}

func parse(t *testing.T, text string) number {
	t.Helper()
	z, err := claim.ParseNumber(typed.Replace(text))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return z
}

func rational(t *testing.T, text string) *big.Rat {
	t.Helper()
	r, _ := parse(t, text).Rat()
	return r
}

func float(t *testing.T, text string) float64 {
	t.Helper()
	x, _ := rational(t, text).Float64()
	return x
}

// render draws what a command line such as "line 0 2" asks for.
func render(t *testing.T, ctx context.Context, command string) ([]byte, error) {
	t.Helper()
	words := strings.Fields(command)
	switch words[0] {
	case "line":
		return Line(ctx, parse(t, words[1]), parse(t, words[2]), prover.Options{})
	case "gaps":
		return Gaps(ctx, parse(t, words[1]), parse(t, words[2]), prover.Options{})
	}
	subject, err := ParseSubject(words[1])
	switch {
	case err != nil:
		return nil, err
	case words[0] == "tree":
		return Tree(ctx, subject, prover.Options{})
	case words[0] == "dot":
		return TreeDOT(ctx, subject, prover.Options{})
	}
	return Burn(ctx, subject, prover.Options{})
}

// picture draws and parses an SVG, and checks what every picture owes its reader.
func picture(t *testing.T, command string) document {
	t.Helper()
	image, err := render(t, t.Context(), command)
	if err != nil {
		t.Fatalf("%s: %v", command, err)
	}
	var d document
	if err := xml.Unmarshal(image, &d); err != nil {
		t.Fatalf("%s: %v", command, err)
	}
	if d.Title == "" || d.Desc == "" || d.legend() == "" || len(d.all("caption")) == 0 || len(image) > 100<<10 {
		t.Errorf("%s: title %q, description %q, legend %q, %d bytes", command, d.Title, d.Desc, d.legend(), len(image))
	}
	var taken []box
	for _, e := range d.Elements {
		// A caption that is turned on its side has no position of its own.
		if e.XMLName.Local != "text" || e.Y == 0 {
			continue
		}
		room := textBox(e.X, e.Y, e.Anchor, e.Size, e.text())
		room.left, room.top = room.left+1, room.top+1
		if room.left < 0 || room.top < 0 || room.right > d.Width || room.bottom > d.Height || slices.ContainsFunc(taken, room.meets) {
			t.Errorf("%s: %.60q overlaps another text or an edge", command, e.text())
		}
		taken = append(taken, room)
	}
	return d
}

// sieve returns the fusible multiples of 2^-grid up to end, by fusing every pair.
// It misses a number that needs a finer grid on its way, so callers give it places to spare.
func sieve(grid int, end float64) []float64 {
	unit := 1 << grid
	member := make([]bool, int(end*float64(unit))+1)
	member[0] = true
	var members []float64
	for z := range member {
		for x := max(0, z-unit+1); !member[z] && 2*x <= 2*z-unit; x++ {
			member[z] = member[x] && member[2*z-unit-x]
		}
		if member[z] {
			members = append(members, float64(z)/float64(unit))
		}
	}
	return members
}

func TestUnusualSubjectsStayLegible(t *testing.T) {
	for _, command := range []string{
		"tree 0", "burn 0", "burn 1-2^-40", "tree 1-2^-100", "line -5 -1", "line 0.1 0.2", "line 1-2^-900 1",
		"line 1/3 1/3+2^-900", "gaps -3 -1", "gaps 1-2^-900 1", "gaps 0 100",
	} {
		picture(t, command)
	}
}

func TestBytesAreRepeatable(t *testing.T) {
	for _, command := range []string{"tree 8449/4096", "dot 11/8", "burn 9/4", "line 33/16 2.0635", "gaps 2 9/4"} {
		first, err := render(t, t.Context(), command)
		if second, _ := render(t, t.Context(), command); err != nil || !bytes.Equal(first, second) {
			t.Errorf("%s differs between two runs, or fails: %v", command, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for command, want := range map[string]error{
		"line 1 1": survey.ErrEmptyRange, "gaps 2 1": survey.ErrEmptyRange,
		"line 0 21": effort.ErrExhausted, "gaps 0 1001": effort.ErrExhausted, "gaps 0 2^-1001": effort.ErrExhausted, "line 3 3+2^-65": effort.ErrExhausted,
		"line 0 1+2^-9999999": effort.ErrExhausted, "tree 1-2^-101": effort.ErrExhausted, "burn 101": effort.ErrExhausted,
		"tree 60": effort.ErrExhausted, "gaps 900 901": effort.ErrExhausted,
	} {
		if _, err := render(t, t.Context(), command); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", command, err, want)
		}
	}
	for command, want := range map[string]string{
		"tree 17/16": "not fusible(17/16)", "burn -1": "not fusible(-1)", "dot 1/3": "not fusible(1/3)",
		"burn 2+2^-11": "not fusible(4097/2048)", "tree 0~((0~0)~(0~0))": "not valid(0 ~ 1)",
	} {
		_, err := render(t, t.Context(), command)
		if refuted, ok := errors.AsType[*survey.FalseError](err); !ok || refuted.Proved != want {
			t.Errorf("%s: got %v, want %s", command, err, want)
		}
	}
	for text, want := range map[string]int{"0~0~0": 3, "0~1": 2, "0~0)=(1/2": 4} {
		_, err := ParseSubject(text)
		if syntax, ok := errors.AsType[*claim.Error](err); !ok || syntax.Text != text || syntax.Pos != want {
			t.Errorf("%s: got %#v, want a caret at %d", text, err, want)
		}
	}
}

func TestAnEndedContextDrawsNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, command := range []string{"tree 3/4", "burn 3/4", "line 0 2", "gaps 0 2"} {
		if _, err := render(t, ctx, command); err == nil {
			t.Errorf("%s was drawn", command)
		}
	}
}

func TestTextIsEscaped(t *testing.T) {
	const text = `a<b & "c"{x<y{z}} > d`
	c := newCanvas(600, text, "")
	var d document
	if err := xml.Unmarshal(c.svg("</desc>"), &d); err != nil {
		t.Fatal(err)
	}
	if got := d.all("heading")[0].text(); got != text || d.Desc != "</desc>" {
		t.Errorf("got heading %q and description %q", got, d.Desc)
	}
}
