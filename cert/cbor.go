package cert

import (
	"bytes"
	"errors"
	"fmt"
	"math"

	"github.com/fxamacker/cbor/v2"
)

// Version is the version of the format that this package writes.
const Version = 1

const formatName = "fusecert"

// These stand before the lines, before the claims, and after them. Tag 55799 marks a file as CBOR.
const (
	selfDescribed = "\xd9\xd9\xf7"
	beforeLines   = selfDescribed + "\xa4\x65lines"
	beforeClaims  = "\x66claims"
	ending        = "\x66format\x68" + formatName + "\x67version" + string(rune(Version))
)

// The options are constant and valid.
var (
	encoding, _ = cbor.CoreDetEncOptions().UserBufferEncMode()
	decoding, _ = cbor.DecOptions{
		IndefLength: cbor.IndefLengthForbidden, FieldNameMatching: cbor.FieldNameMatchingCaseSensitive, MaxArrayElements: math.MaxInt32,
	}.DecMode()
)

var errEncoding = errors.New("wanted the deterministic encoding with every required field and no other, found another")

// Marshal returns c as one self-described, deterministically encoded CBOR item.
func Marshal(c *Certificate) ([]byte, error) {
	if c == nil || len(c.Claims) == 0 {
		return nil, ErrEmpty
	}
	const usualRecord = 40 // bytes
	out := bytes.NewBuffer(make([]byte, 0, usualRecord*(len(c.Lines)+len(c.Claims))))
	err := writeTable(out, beforeLines, "line", c.Lines, encodeLine)
	if err == nil {
		err = writeTable(out, beforeClaims, "claim", c.Claims, c.encodeClaim)
	}
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return append(out.Bytes(), ending...), nil
}

// writeTable writes one record at a time, so that a large table is never in memory in two forms.
func writeTable[T, W any](out *bytes.Buffer, before, name string, table []T, encode func(*T, int) (W, error)) (err error) {
	out.Write(appendHead([]byte(before), array, uint64(len(table))))
	var record W
	for i := range table {
		if record, err = encode(&table[i], i); err == nil {
			err = encoding.MarshalToBuffer(&record, out)
		}
		if err != nil {
			return fmt.Errorf("%s %d: %w", name, i, err)
		}
	}
	return nil
}

// Unmarshal reads what [Marshal] writes, and no other encoding of it. It checks no proof.
// Its error wraps [ErrMalformed] or [ErrLimit].
func Unmarshal(data []byte, limits Limits) (*Certificate, error) {
	c, err := unmarshal(data, limits)
	if err != nil && !errors.Is(err, ErrLimit) {
		err = fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return c, err
}

func unmarshal(data []byte, limits Limits) (*Certificate, error) {
	item, tagged := bytes.CutPrefix(data, []byte(selfDescribed))
	if !tagged {
		return nil, errors.New("wanted self-described CBOR or a zstd frame of it, found neither")
	}
	if err := admitElements(item, limits); err != nil {
		return nil, err
	}
	rest, ended := bytes.CutSuffix(data, []byte(ending))
	if !ended {
		return nil, wrongEnding(item)
	}
	r := reading{limits: limits}
	var err error
	if r.Lines, rest, err = readTable(rest, beforeLines, "line", r.line); err != nil {
		return nil, err
	}
	if r.Claims, rest, err = readTable(rest, beforeClaims, "claim", r.claim); err != nil {
		return nil, err
	}
	if len(rest) > 0 {
		return nil, errEncoding
	}
	if len(r.Claims) == 0 {
		return nil, errors.New("wanted a claim, found none")
	}
	return &r.Certificate, nil
}

// wrongEnding names the format and the version if it can, since a later version may have any other fields.
func wrongEnding(item []byte) error {
	var w wireHeader
	if err := decoding.Unmarshal(item, &w); err != nil {
		return err
	}
	if w.Format != formatName || w.Version != Version {
		return fmt.Errorf("wanted format %q version %d, found %.40q version %d", formatName, Version, w.Format, w.Version)
	}
	return errEncoding
}

// readTable reads what writeTable writes at the start of data.
func readTable[T, W any](data []byte, before, name string, decode func(*W, int) (T, error)) (table []T, rest []byte, err error) {
	_, count, rest := head(data[min(len(before), len(data)):])
	if count > uint64(len(rest)) || !bytes.HasPrefix(data, appendHead([]byte(before), array, count)) {
		return nil, nil, errEncoding
	}
	table = make([]T, count)
	var record, empty W
	var again bytes.Buffer
	for i := range table {
		record, data = empty, rest
		again.Reset()
		rest, err = decoding.UnmarshalFirst(data, &record)
		// Nulls, missing, unknown or repeated fields, stray tags and long forms all decode, but none is written back the same.
		if err == nil && (encoding.MarshalToBuffer(&record, &again) != nil || !bytes.Equal(again.Bytes(), data[:len(data)-len(rest)])) {
			err = errEncoding
		}
		if err == nil {
			table[i], err = decode(&record, i)
		}
		if err != nil {
			return nil, nil, fmt.Errorf("%s %d: %w", name, i, err)
		}
	}
	return table, rest, nil
}
