package main

import (
	"cmp"
	"context"
	"os"
	"os/signal"
	"runtime/debug"
	"sync"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/internal/present/terminal"
)

// endingSignals are those that end a search, beside Ctrl-C. Under nohup a hang-up stays ignored.
var endingSignals = sync.OnceValue(func() []os.Signal {
	if signal.Ignored(syscall.SIGHUP) {
		return []os.Signal{syscall.SIGTERM}
	}
	return []os.Signal{syscall.SIGTERM, syscall.SIGHUP}
})

// searching runs a search with a progress line. A signal ends its context, and a second Ctrl-C ends the process.
// The other signals often come twice for one cause, so a second one does nothing.
func searching(c *cli.Context, options fusecert.Options, search func(context.Context, fusecert.Options)) (interrupted bool) {
	ctx, release := signal.NotifyContext(c.Context, endingSignals()...)
	defer release()
	ctx, releaseCtrlC := signal.NotifyContext(ctx, os.Interrupt)
	defer releaseCtrlC()
	context.AfterFunc(ctx, releaseCtrlC)
	progress := terminal.StartProgress(c.App.ErrWriter)
	defer progress.Stop()
	options.Progress = progress
	debug.SetMemoryLimit(cmp.Or(options.Memory, fusecert.DefaultMemory) / 4 * 3)
	search(ctx, options)
	return ctx.Err() != nil
}
