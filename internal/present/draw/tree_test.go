package draw

import (
	"math"
	"regexp"
	"slices"
	"testing"

	"github.com/fusecert/fusecert/internal/search/recipe"
)

// children follows the lines down from a node's label, and returns the labels that they reach.
func children(d document, node element) (reached []element) {
	type point struct{ x, y float64 }
	next := map[point][]point{}
	for _, e := range d.all("edge", "twice") {
		c := e.coordinates()
		from, to := point{c[0], c[1]}, point{c[len(c)-2], c[len(c)-1]}
		if len(c) == 3 {
			to = point{c[0], c[1] + c[2]}
		}
		if next[from] = append(next[from], to); e.Class == "twice" {
			next[from] = append(next[from], to)
		}
	}
	const baseline = 5
	for _, end := range next[point{node.X, math.Round(node.Y - baseline + nodeHeight/2)}] {
		for len(next[end]) == 1 {
			end = next[end][0]
		}
		for _, label := range d.all("value") {
			if label.X == end.x && math.Abs(label.Y-baseline-nodeHeight/2-end.y) < 1 {
				reached = append(reached, label)
			}
		}
	}
	return reached
}

func TestEachNodeIsTheFuseOfWhatItsLinesReach(t *testing.T) {
	for _, z := range []string{"1/2", "11/8", "3", "8449/4096", "39/16+2^-30", "3+2^-12"} {
		d := picture(t, "tree "+z)
		nodes := d.all("value")
		if leaf, root := nodes[0].text(), nodes[len(nodes)-1].text(); leaf != "0" || !parse(t, root).Equal(parse(t, z)) {
			t.Errorf("tree %s runs from %s to %s", z, leaf, root)
		}
		for i, node := range nodes[1:] {
			below := children(d, node)
			if len(below) != 2 {
				t.Fatalf("tree %s: %s has %d children", z, node.text(), len(below))
			}
			x, y := parse(t, below[0].text()), parse(t, below[1].text())
			if !x.Add(y).Add(one).Shift(-1).Equal(parse(t, node.text())) || !x.Sub(y).Less(one) || !y.Sub(x).Less(one) {
				t.Errorf("tree %s: %s is not %v ~ %v", z, node.text(), x, y)
			}
			if slices.ContainsFunc(nodes[:i+1], func(e element) bool { return e.text() == node.text() }) {
				t.Errorf("tree %s draws %s twice", z, node.text())
			}
		}
	}
}

func TestAWrittenRepresentationIsDrawnAsItIs(t *testing.T) {
	for text, want := range map[string][]string{
		"(0~(0~0))~(0~(0~0))": {"0", "1/2", "3/4", "5/4"},
		"(0∼0)∼((0∼0)∼(0∼0))": {"0", "1/2", "1", "5/4"},
	} {
		var got []string
		for _, node := range picture(t, "tree "+text).all("value") {
			got = append(got, node.text())
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has nodes %v, want %v", text, got, want)
		}
	}
}

func TestSimpleTreesHaveNoCrossings(t *testing.T) {
	for _, z := range []string{"11/8", "1-2^-20", "2", "8449/4096"} {
		r, err := recipe.Short(t.Context(), parse(t, z), false)
		if err != nil {
			t.Fatal(err)
		}
		if layers, _ := layOut(r, make([]float64, len(r))); layers.crossings() > 0 {
			t.Errorf("tree %s has %d crossings", z, layers.crossings())
		}
	}
}

func TestDOTHasTwoEdgesFromEachFuse(t *testing.T) {
	dot, err := render(t, t.Context(), "dot 8449/4096")
	if err != nil {
		t.Fatal(err)
	}
	values, sums, edges := map[string]number{}, map[string]number{}, map[string]int{}
	for _, node := range regexp.MustCompile(`(n\d+) \[label="(.*)"\]`).FindAllStringSubmatch(string(dot), -1) {
		values[node[1]] = parse(t, node[2])
	}
	for _, edge := range regexp.MustCompile(`(n\d+) -> (n\d+)`).FindAllStringSubmatch(string(dot), -1) {
		sums[edge[1]], edges[edge[1]] = sums[edge[1]].Add(values[edge[2]]), edges[edge[1]]+1
	}
	if len(values) <= 12 {
		t.Errorf("%d nodes cannot reach 12 binary places", len(values))
	}
	for name, z := range values {
		if z.Sign() > 0 && (edges[name] != 2 || !sums[name].Add(one).Shift(-1).Equal(z)) {
			t.Errorf("%v has %d children with sum %v", z, edges[name], sums[name])
		}
	}
}
