package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"net"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"
)

// serve builds the page, and serves it to this machine alone until the process ends.
func serve(port int, out io.Writer) error {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	if err != nil {
		return fmt.Errorf("%w; -port 0 takes any free port", err)
	}
	defer func() { _ = listener.Close() }()
	files, err := build()
	if err != nil {
		return err
	}
	_, _ = fmt.Fprintf(out, "The page is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	return (&http.Server{Handler: files.handler(), ReadHeaderTimeout: time.Minute}).Serve(listener)
}

// contentTypes does not depend on the system's table, in which .js may be plain text.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".svg":  "image/svg+xml",
	".wasm": "application/wasm",
}

func (s site) handler() http.Handler {
	tags := map[string]string{}
	for name, content := range s {
		tags[name] = fmt.Sprintf(`"%x"`, sha256.Sum256(content))
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /", func(w http.ResponseWriter, r *http.Request) {
		name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
		content, found := s[name]
		if !found {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Content-Type", contentTypes[path.Ext(name)])
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		w.Header().Set("ETag", tags[name])
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	})
	return mux
}
