//go:build unix

package main

import (
	"cmp"
	"fmt"
	"os/exec"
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

// median returns the median time and the highest memory of 3 to 21 runs, which stop after half a second.
// A run that takes more than 15 seconds is not repeated.
func median(run func() (usage, error)) (usage, error) {
	var runs []usage
	var memory int64
	for start := time.Now(); len(runs) < 3 || len(runs) < 21 && time.Since(start) < time.Second/2; {
		u, err := run()
		if err != nil || len(runs) == 0 && u.time > 15*time.Second {
			return u, err
		}
		runs, memory = append(runs, u), max(memory, u.memory)
	}
	slices.SortFunc(runs, func(a, b usage) int { return cmp.Compare(a.time, b.time) })
	return usage{runs[len(runs)/2].time, memory}, nil
}

// measure runs a command in a folder. It must end with the given exit code.
func measure(dir string, exit int, command string, args ...string) (usage, error) {
	var complaints strings.Builder
	process := exec.Command(command, args...)
	process.Dir, process.Stderr = dir, &complaints
	start := time.Now()
	err := process.Run()
	if process.ProcessState == nil {
		return usage{}, err
	}
	if process.ProcessState.ExitCode() != exit {
		return usage{}, fmt.Errorf("%s %.80q: wanted exit status %d, found %v\n%s", command, args, exit, process.ProcessState, &complaints)
	}
	u := usage{time.Since(start), process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss}
	if runtime.GOOS != "darwin" {
		u.memory *= 1024
	}
	return u, nil
}
