package xlsx

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/fusecert/fusecert/internal/read/table/plain"
)

// An element is a start tag, or an end tag with the text just before it.
type element struct {
	name       string
	isEnd      bool
	attributes []xml.Attr
	text       string
}

func (e element) opens(name string) bool  { return e.name == name && !e.isEnd }
func (e element) closes(name string) bool { return e.name == name && e.isEnd }

func (e element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// spend counts bytes against the limit.
func (w *workbook) spend(size int) error {
	if w.room -= int64(size); w.room < 0 {
		return ErrBomb
	}
	return nil
}

// walk visits the tags of a part. The zip reader holds a part to its declared size, and raw tokens need no stack.
func (w *workbook) walk(name string, visit func(element) error) error {
	damaged := func(err error) error {
		return fmt.Errorf("the workbook is damaged in %s (%s): save it again", plain.Quote(name), plain.Quote(err.Error()))
	}
	file := w.parts[strings.ToLower(name)]
	if file == nil {
		return damaged(errors.New("it is missing"))
	}
	if size := file.UncompressedSize64; size > maxUnpacked || size > 1<<20 && size/maxRatio > file.CompressedSize64 || w.spend(int(size)) != nil {
		return ErrBomb
	}
	content, err := file.Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = content.Close() }()
	var text []byte
	for decoder, depth := xml.NewDecoder(content), 0; ; {
		token, err := decoder.RawToken()
		switch token := token.(type) {
		case xml.StartElement:
			depth, text = depth+1, text[:0]
			err = visit(element{name: token.Name.Local, attributes: token.Attr})
		case xml.EndElement:
			err = visit(element{name: token.Name.Local, isEnd: true, text: string(text)})
			depth, text = depth-1, text[:0]
		case xml.CharData:
			text = append(text, token...)
		case nil:
			if errors.Is(err, io.EOF) && depth == 0 {
				return nil
			}
			return damaged(err)
		}
		if err != nil {
			return err
		}
	}
}
