package terminal

import (
	"fmt"
	"io"
	"sync"
	"time"
)

// A Progress keeps one line of a terminal up to date. Work that ends quickly shows none.
type Progress struct {
	mutex sync.Mutex
	task  string
	done  float64
	stop  func()
}

const refresh = 250 * time.Millisecond

// StartProgress returns a progress line on w, which stays silent unless w is a terminal.
func StartProgress(w io.Writer) *Progress {
	p := &Progress{stop: func() {}}
	if !Is(w) {
		return p
	}
	start, ticker, stopped := time.Now(), time.NewTicker(refresh), make(chan struct{})
	var group sync.WaitGroup
	group.Go(func() {
		const clearLine = "\r\x1b[K"
		for erase := ""; ; erase = clearLine {
			select {
			case <-stopped:
				_, _ = io.WriteString(w, erase)
				return
			case <-ticker.C:
				p.mutex.Lock()
				_, _ = fmt.Fprintf(w, "%s%s: %.0f%%, %v", clearLine, p.task, 100*p.done, time.Since(start).Round(time.Second))
				p.mutex.Unlock()
			}
		}
	})
	p.stop = func() {
		ticker.Stop()
		close(stopped)
		group.Wait()
	}
	return p
}

// Update says what is being done, and what share of it is.
func (p *Progress) Update(task string, done float64) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.task, p.done = task, done
}

// Stop erases the line.
func (p *Progress) Stop() { p.stop() }
