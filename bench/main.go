//go:build unix

// Bench times certify and verify as whole processes, beside the paper's Succ in C++, and prints the tables
// of docs/performance.md. Run it from the root of the repository. It needs g++.
//
//	go run ./bench [NAME...]
//
// With names, it runs only the rows whose name holds one of them, such as "gap(3)", "audit" or "2000000".
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"
)

func main() {
	log.SetFlags(0)
	dir, err := os.MkdirTemp("", "fusecert-bench")
	if err == nil {
		err = errors.Join(run(dir, os.Args[1:]), os.RemoveAll(dir))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// A bench holds the built commands and their files in one folder.
type bench struct {
	dir   string
	names []string
}

func run(dir string, names []string) error {
	baseline := filepath.Join(dir, "succ")
	if _, err := measure(".", 0, "go", "build", "-o", dir, "./cmd/..."); err != nil {
		return err
	}
	if _, err := measure(".", 0, "g++", "-O2", "-o", baseline, "bench/baseline/succ.cpp"); err != nil {
		return err
	}
	b := bench{dir, names}
	for _, t := range topics() {
		if err := b.printClaims(t); err != nil {
			return err
		}
	}
	return b.printAudits()
}

func (b bench) named(row string) bool {
	return slices.ContainsFunc(b.names, func(name string) bool { return strings.Contains(row, name) })
}

// heading returns a function that prints the head of a table on its first call.
func heading(columns ...string) func() {
	return sync.OnceFunc(func() {
		fmt.Printf("\n| %s |\n%s|\n", strings.Join(columns, " | "), strings.Repeat("|---", len(columns)))
	})
}

func (b bench) printClaims(t topic) error {
	head := heading(t.title, "certify", "verify", "Memory", "Certificate")
	for _, c := range t.claims {
		if len(b.names) > 0 && !b.named(c.name) {
			continue
		}
		r, err := b.certifyAndVerify(c.exit, 1, "prove", c.text)
		if err != nil {
			return err
		}
		head()
		fmt.Printf("| %s | %s | %s | %s | %s |\n", c.name, duration(r.certify.time), duration(r.verify.time),
			size(max(r.certify.memory, r.verify.memory)), size(r.bytes))
	}
	return nil
}

func (b bench) printAudits() error {
	wanted := slices.DeleteFunc(slices.Clone(audits), func(a audit) bool { return (len(b.names) > 0 || a.onRequest) && !b.named(a.name()) })
	if len(wanted) == 0 {
		return nil
	}
	// The speed of a shared machine drifts, so the baseline runs just before the rows that are compared with it.
	base, err := median(func() (usage, error) { return measure(b.dir, 0, "./succ", "5", "1") })
	if err != nil {
		return err
	}
	fmt.Printf("\nT = %.2f s, on %d cores with %s\n", base.time.Seconds(), runtime.NumCPU(), runtime.Version())
	head := heading("Rows", "`--limit-scale`", "certify", "verify", "Both", "Memory of certify", "Memory of verify", "Certificate")
	for _, a := range wanted {
		const table = "table.txt" // Its name is in the note of every claim.
		if err := a.write(filepath.Join(b.dir, table)); err != nil {
			return err
		}
		r, err := b.certifyAndVerify(proved, a.scale, "audit", table)
		if err != nil {
			return err
		}
		head()
		fmt.Printf("| %d | %d | %s | %s | %.2f T | %s | %s | %s |\n", a.rows(), a.scale, duration(r.certify.time), duration(r.verify.time),
			float64(r.certify.time+r.verify.time)/float64(base.time), size(r.certify.memory), size(r.verify.memory), size(r.bytes))
	}
	return nil
}

// A result is what one certificate cost.
type result struct {
	certify, verify usage
	bytes           int64
}

func (b bench) certifyAndVerify(exit, scale int, args ...string) (r result, err error) {
	// A new file each time keeps certify from saving the one that it would replace.
	certificate, limit := filepath.Join(b.dir, "proof.cert"), fmt.Sprint("--limit-scale=", scale)
	r.certify, err = median(func() (usage, error) {
		if err := os.RemoveAll(certificate); err != nil {
			return usage{}, err
		}
		return measure(b.dir, exit, "./certify", append(args, limit, "-o", certificate)...)
	})
	if err != nil {
		return r, err
	}
	if r.verify, err = median(func() (usage, error) { return measure(b.dir, 0, "./verify", limit, certificate) }); err != nil {
		return r, err
	}
	file, err := os.Stat(certificate)
	if err != nil {
		return r, err
	}
	r.bytes = file.Size()
	return r, nil
}

func duration(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.0f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.2f s", d.Seconds())
}

func size(bytes int64) string {
	if bytes < 1e6 {
		return fmt.Sprintf("%.1f KB", float64(bytes)/1e3)
	}
	return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
}
