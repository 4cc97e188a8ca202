package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Place is a file, or a sheet of a workbook.
type Place struct {
	File  string `json:"file,omitempty"`
	Sheet string `json:"sheet,omitempty"`
}

// A Skip is a run of lines that hold no row.
type Skip struct {
	Place
	First  int    `json:"first"`
	Last   int    `json:"last"`
	Reason string `json:"reason"` // such as "empty", "comment" or "header"
}

// A Column holds cells that no claim or note uses.
type Column struct {
	Place
	Number int    `json:"column"`
	Name   string `json:"name,omitempty"`
}

// At names a line of the place, as in gaps.csv:12.
func (p Place) At(line int) string { return p.prefix(true) + strconv.Itoa(line) }

// prefix is what stands before the number of a line.
func (p Place) prefix(withFile bool) (prefix string) {
	if withFile {
		prefix = p.File + ":"
	}
	if p.Sheet != "" {
		prefix += p.Sheet + ":"
	}
	return prefix
}

// mostListed keeps a line of the summary short. The JSON has everything.
const mostListed = 12

// account returns a line for each reason to skip lines of a file, other than being empty, and one for its unused columns.
func (r *Report) account(withFile bool) (lines []string) {
	var topics []string
	items, counts := map[string][]string{}, map[string]int{}
	add := func(place Place, topic, item string) {
		if prefix := place.prefix(withFile); prefix != "" {
			topic = prefix + " " + topic
		}
		if counts[topic]++; counts[topic] == 1 {
			topics = append(topics, topic)
		}
		if counts[topic] <= mostListed {
			items[topic] = append(items[topic], item)
		}
	}
	for _, skip := range r.Skipped {
		run := strconv.Itoa(skip.First)
		if skip.Last > skip.First {
			run += "-" + strconv.Itoa(skip.Last)
		}
		if skip.Reason != "empty" {
			add(skip.Place, "lines skipped as "+skip.Reason, run)
		}
	}
	for _, column := range r.Unused {
		add(column.Place, "unused columns", strings.TrimSuffix(fmt.Sprintf("%d (%.40s)", column.Number, column.Name), " ()"))
	}
	for _, topic := range topics {
		listed := items[topic]
		if more := counts[topic] - len(listed); more > 0 {
			listed = slices.Concat(listed, []string{fmt.Sprintf("and %d more", more)})
		}
		lines = append(lines, topic+": "+strings.Join(listed, ", "))
	}
	return lines
}
