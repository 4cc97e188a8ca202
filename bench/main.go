//go:build unix

// Bench times certify and verify as whole processes, beside the paper's Succ in C++, and prints the tables
// of docs/performance.md. Run it from the root of the repository. It needs g++.
//
//	go run ./bench [NAME...]
//
// With names, it runs only the rows whose name holds one of them.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// A usage is what one process took.
type usage struct {
	time   time.Duration
	memory int64 // peak resident bytes
}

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

func run(dir string, names []string) error {
	baseline, certificate := filepath.Join(dir, "succ"), filepath.Join(dir, "proof.cert")
	if _, err := measure("go", "build", "-o", dir, "./cmd/..."); err != nil {
		return err
	}
	if _, err := measure("g++", "-O2", "-o", baseline, "bench/baseline/succ.cpp"); err != nil {
		return err
	}
	base, err := measure(baseline, "5", "1")
	if err != nil {
		return err
	}
	fmt.Printf("T = %.2f s, the baseline at 5/2, on %d cores\n\n", base.time.Seconds(), runtime.NumCPU())
	fmt.Println("| Request | certify | verify | T / both | Memory | Certificate |\n|---|---|---|---|---|---|")
	all, err := rows(dir)
	if err != nil {
		return err
	}
	for _, r := range all {
		if len(names) > 0 && !slices.ContainsFunc(names, func(name string) bool { return strings.Contains(r.name, name) }) {
			continue
		}
		proving, err := median(filepath.Join(dir, "certify"), append(r.args, "-o", certificate)...)
		if err != nil {
			return err
		}
		checking, err := median(filepath.Join(dir, "verify"), certificate)
		if err != nil {
			return err
		}
		file, err := os.Stat(certificate)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %s | %s | %.1f | %s | %s |\n", r.name, duration(proving.time), duration(checking.time),
			float64(base.time)/float64(proving.time+checking.time), size(max(proving.memory, checking.memory)), size(file.Size()))
	}
	return nil
}

// median runs a command at least 3 times, and up to 51 while that takes under two seconds.
func median(command string, args ...string) (usage, error) {
	var runs []usage
	for start := time.Now(); len(runs) < 3 || len(runs) < 51 && time.Since(start) < 2*time.Second; {
		u, err := measure(command, args...)
		if err != nil {
			return u, err
		}
		runs = append(runs, u)
	}
	slices.SortFunc(runs, func(a, b usage) int { return int(a.time - b.time) })
	return runs[len(runs)/2], nil
}

// measure runs a command, which must succeed.
func measure(command string, args ...string) (usage, error) {
	process := exec.Command(command, args...)
	process.Stderr = os.Stderr
	start := time.Now()
	if err := process.Run(); err != nil {
		return usage{}, fmt.Errorf("%s %.80q: %w", command, args, err)
	}
	u := usage{time.Since(start), process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss}
	if runtime.GOOS != "darwin" {
		u.memory *= 1024
	}
	return u, nil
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
