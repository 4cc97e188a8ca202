package fusecert_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/fusecert/fusecert"
)

// A quitter ends an audit whose certificate would exceed the limits.
type quitter struct{ cancel context.CancelFunc }

func (quitter) Update(string, float64) {}

func (q quitter) TooLarge(scale int) {
	fmt.Println("try a limit scale of", scale)
	q.cancel()
}

func ExampleForecaster() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	rows := strings.Repeat("nprod(w^100 + 1, (w+1)^99)\n", 6000)
	verdicts, err := fusecert.Audit(ctx, fusecert.Options{Progress: quitter{cancel}}, "", fusecert.Table{Name: "products.txt", Content: strings.NewReader(rows)})
	if err != nil {
		panic(err)
	}
	fmt.Println(verdicts.Summary)
	// Output:
	// try a limit scale of 3
	// 6000 rows: 0 proved, 0 false, 6000 undecided, 0 unreadable
}
