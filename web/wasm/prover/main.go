//go:build js && wasm

// Prover is the WebAssembly module that decides claims, audits tables and draws.
package main

import (
	"runtime/debug"

	"github.com/fusecert/fusecert"
	"github.com/fusecert/fusecert/web/internal/bridge"
	"github.com/fusecert/fusecert/web/internal/page"
)

// memory is the budget of a claim. A module can address only 4 GB in all.
const memory = 1 << 30

func main() {
	// Collecting is slow on one thread, so it is rare until memory runs short.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(2 * memory)
	p := &page.Page{Options: fusecert.Options{Memory: memory, Progress: &bridge.Progress{}}}
	bridge.Offer("ask", p.Ask)
	bridge.Offer("explain", p.Explain)
	bridge.Offer("draw", p.Draw)
	bridge.Offer("audit", p.Audit)
	bridge.Offer("rows", p.Rows)
	bridge.Offer("report", p.Report)
	bridge.Offer("sketch", p.Sketch)
	bridge.Offer("locate", p.Locate)
	bridge.Offer("member", p.Member)
	bridge.Offer("list", p.List)
	select {}
}
