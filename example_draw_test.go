package fusecert_test

import (
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/exact"
)

// printTitle prints the title of an SVG picture.
func printTitle(picture []byte, err error) {
	var svg struct {
		Title string `xml:"title"`
	}
	if err := errors.Join(err, xml.Unmarshal(picture, &svg)); err != nil {
		log.Fatal(err)
	}
	fmt.Println(svg.Title)
}

func ExampleDrawTree() {
	printTitle(fusecert.DrawTree(context.Background(), fusecert.Options{}, "8449/4096"))
	// Output: A representation of 8449/4096
}

func ExampleDrawTreeDOT() {
	graph, err := fusecert.DrawTreeDOT(context.Background(), fusecert.Options{}, "0~0")
	if err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(string(graph)) {
		if strings.Contains(line, "->") {
			fmt.Println(strings.TrimSpace(line))
		}
	}
	// Output:
	// n1 -> n0;
	// n1 -> n0;
}

func ExampleDrawBurn() {
	printTitle(fusecert.DrawBurn(context.Background(), fusecert.Options{}, "3/4"))
	// Output: Measuring 45 minutes with 2 one-hour fuses
}

func ExampleDrawLine() {
	printTitle(fusecert.DrawLine(context.Background(), fusecert.Options{}, exact.Int(0), exact.Int(1)))
	// Output: The fusible numbers from 0 to 1
}

func ExampleDrawGaps() {
	printTitle(fusecert.DrawGaps(context.Background(), fusecert.Options{}, exact.Int(0), exact.Int(1)))
	// Output: The gaps from 0 to 1
}

func ExampleFalseError() {
	_, err := fusecert.DrawTree(context.Background(), fusecert.Options{}, "17/16")
	var refuted *fusecert.FalseError
	if errors.As(err, &refuted) {
		fmt.Println(refuted.Proved)
	}
	// Output: not fusible(17/16)
}
