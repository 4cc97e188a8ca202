package main

import (
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"strings"
	"testing"
)

func TestVerifierLinksNoSearchCode(t *testing.T) {
	const project = "github.com/fusecert/fusecert"
	linked, err := goForWasm("list", "-buildvcs=false", "-deps", modules+"verifier")
	if err != nil {
		t.Fatal(err)
	}
	var ours []string
	for name := range strings.FieldsSeq(linked) {
		if inside, found := strings.CutPrefix(name, project); found {
			ours = append(ours, inside)
		}
	}
	want := []string{"/cert", "/cert/check", "/exact", "/web/internal/bridge", "/web/wasm/verifier"}
	if slices.Sort(ours); !slices.Equal(ours, want) {
		t.Errorf("got %q, wanted %q", ours, want)
	}
}

func TestEveryStaticFileHasAContentType(t *testing.T) {
	entries, err := static.ReadDir("static")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if contentTypes[path.Ext(entry.Name())] == "" {
			t.Errorf("%s has none", entry.Name())
		}
	}
}

func TestOnlyTheSiteIsServed(t *testing.T) {
	handler := site{"index.html": []byte("page")}.handler()
	for request, want := range map[string]int{
		"GET /": http.StatusOK, "HEAD /index.html": http.StatusOK, "GET /main.go": http.StatusNotFound,
		"GET /%2e%2e/go.mod": http.StatusNotFound, "POST /": http.StatusMethodNotAllowed,
	} {
		method, target, _ := strings.Cut(request, " ")
		response := httptest.NewRecorder()
		if handler.ServeHTTP(response, httptest.NewRequest(method, target, nil)); response.Code != want {
			t.Errorf("%s: got status %d, wanted %d", request, response.Code, want)
		}
	}
}
