package explain

import (
	"bytes"
	"math"

	"github.com/fxamacker/cbor/v2"
	"github.com/klauspost/compress/zstd"

	"github.com/fusecert/fusecert/cert"
)

// Bytes says how large a certificate is. Its parts add up to the size of the CBOR.
type Bytes struct {
	File    int `json:"file"`
	CBOR    int `json:"cbor"`
	Header  int `json:"header"`
	Claims  int `json:"claims"` // without their notes
	Notes   int `json:"notes"`
	Trees   int `json:"trees"`
	Atlases int `json:"atlases"`
	Other   int `json:"other_lines"`
}

// An itemSize decodes a CBOR item as the number of its bytes.
type itemSize int

func (n *itemSize) UnmarshalCBOR(item []byte) error {
	*n = itemSize(len(item))
	return nil
}

// measure counts the bytes of the very file that [cert.Read] accepted as c within these limits.
func measure(file []byte, c *cert.Certificate, limits cert.Limits) (Bytes, error) {
	data, err := plainCBOR(file, limits)
	if err != nil {
		return Bytes{}, err
	}
	var items struct {
		Claims []itemSize `cbor:"claims"`
		Lines  []itemSize `cbor:"lines"`
	}
	mode, err := cbor.DecOptions{MaxArrayElements: math.MaxInt32}.DecMode()
	if err == nil {
		err = mode.Unmarshal(data, &items)
	}
	if err != nil {
		return Bytes{}, err
	}
	b := Bytes{File: len(file), CBOR: len(data)}
	for i, size := range items.Claims {
		note, err := noteSize(c.Claims[i].Note)
		if err != nil {
			return Bytes{}, err
		}
		b.Claims, b.Notes = b.Claims+int(size)-note, b.Notes+note
	}
	for i, size := range items.Lines {
		switch line := c.Lines[i]; {
		case isTree(line):
			b.Trees += int(size)
		case line.Rule == "atlas":
			b.Atlases += int(size)
		default:
			b.Other += int(size)
		}
	}
	b.Header = b.CBOR - b.Claims - b.Notes - b.Trees - b.Atlases - b.Other
	return b, nil
}

// noteSize counts a note with its key, which takes one byte. An empty note is not stored.
func noteSize(note string) (int, error) {
	if note == "" {
		return 0, nil
	}
	item, err := cbor.Marshal(note)
	return 1 + len(item), err
}

func plainCBOR(file []byte, limits cert.Limits) ([]byte, error) {
	if selfDescribed := []byte{0xd9, 0xd9, 0xf7}; bytes.HasPrefix(file, selfDescribed) {
		return file, nil
	}
	decoder, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(uint64(limits.Bytes())))
	if err != nil {
		return nil, err
	}
	defer decoder.Close()
	return decoder.DecodeAll(file, nil)
}
