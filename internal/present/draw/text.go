package draw

import (
	"fmt"
	"html"
	"math"
	"regexp"
	"strings"

	"github.com/fusecert/fusecert/ordinal"
)

// Text in a picture is plain, except that braces raise what they hold: 2{−5} has an exponent.

var (
	powerOfTwo = regexp.MustCompile(`\^(-?\d+)`)
	signs      = strings.NewReplacer("-", "−", "*", "·")
)

func numberText(x number) string {
	return signs.Replace(powerOfTwo.ReplaceAllString(x.String(), "{$1}"))
}

func ordinalText(a ordinal.Ordinal) string {
	if a.IsZero() {
		return "0"
	}
	var terms []string
	for _, term := range a.Terms() {
		text, count := "ω", term.Coefficient.String()
		if exponent := ordinalText(term.Exponent); exponent == "0" {
			text, count = count, "1"
		} else if exponent != "1" {
			text += "{" + exponent + "}"
		}
		if count != "1" {
			text += "·" + count
		}
		terms = append(terms, text)
	}
	return strings.Join(terms, "+")
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// scriptSize is the size of text that is raised so many times.
func scriptSize(size float64, level int) float64 {
	return size * max(0.62, math.Pow(0.78, float64(level)))
}

const scriptRise = 0.36

// measure returns the width of a text and its height above the baseline.
// It errs on the large side, as the reader's font is unknown.
func measure(text string, size float64) (width, height float64) {
	level := 0
	for _, c := range text {
		share := 0.64
		switch {
		case c == '{':
			level++
			continue
		case c == '}':
			level--
			continue
		case strings.ContainsRune(" .,:;·/()'iljtf", c):
			share = 0.37
		case strings.ContainsRune("ω+−~=mwMW…", c):
			share = 0.9
		}
		width += share * scriptSize(size, level)
		height = max(height, float64(level)*scriptRise*size+0.8*scriptSize(size, level))
	}
	return width, height
}

func textWidth(text string, size float64) float64 {
	width, _ := measure(text, size)
	return width
}

// markup returns the escaped content of a text element.
func markup(text string, size float64) string {
	var out strings.Builder
	for level, written := 0, 0; text != ""; {
		end := strings.IndexAny(text+"{", "{}")
		switch run := html.EscapeString(text[:end]); {
		case run == "":
		case level == 0 && written == 0:
			out.WriteString(run)
		default:
			_, _ = fmt.Fprintf(&out, `<tspan dy="%.1f" font-size="%.1f">%s</tspan>`,
				float64(written-level)*scriptRise*size, scriptSize(size, level), run)
			written = level
		}
		if end == len(text) {
			break
		}
		if level++; text[end] == '}' {
			level -= 2
		}
		text = text[end+1:]
	}
	return out.String()
}

// wrap breaks a text into lines at its spaces. A word that is wider than a line loses its end.
func wrap(text string, size, width float64) (lines []string) {
	for _, word := range strings.Fields(text) {
		if textWidth(word, size) > width {
			word = string([]rune(word)[:int(width/size)]) + "…"
		}
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word, size) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
