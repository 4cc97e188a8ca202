//go:build js && wasm

// Package bridge lets the page's worker call Go. Requests and replies are JSON, and a file may travel beside each.
package bridge

import (
	"encoding/json"
	"syscall/js"
	"time"
)

// Offer makes a function a method of the worker's object goMethods. It is given a request and a file,
// and returns a reply and a file. Either file may be empty.
func Offer[Request, Reply any](name string, method func(Request, []byte) (Reply, []byte, error)) {
	call := func(text string, file []byte) (encoded, made []byte, err error) {
		var request Request
		if err := json.Unmarshal([]byte(text), &request); err != nil {
			return nil, nil, err
		}
		reply, made, err := method(request, file)
		if err == nil {
			encoded, err = json.Marshal(reply)
		}
		return encoded, made, err
	}
	js.Global().Get("goMethods").Set(name, js.FuncOf(func(_ js.Value, args []js.Value) any {
		file := make([]byte, args[1].Length())
		js.CopyBytesToGo(file, args[1])
		reply, made, err := call(args[0].String(), file)
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		array := js.Global().Get("Uint8Array").New(len(made))
		js.CopyBytesToJS(array, made)
		return map[string]any{"json": string(reply), "file": array}
	}))
}

// Progress passes news of a long call to the page, ten times a second at most.
type Progress struct {
	task string
	told time.Time
}

// Update says what is being done, and what share of it is.
func (p *Progress) Update(task string, done float64) {
	if task != p.task || time.Since(p.told) > 100*time.Millisecond {
		p.task, p.told = task, time.Now()
		js.Global().Call("postMessage", map[string]any{"task": task, "done": done})
	}
}
