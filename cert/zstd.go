package cert

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zstd"
)

var zstdMagic = []byte{0x28, 0xb5, 0x2f, 0xfd}

// Write writes c as CBOR in one zstd frame.
func Write(w io.Writer, c *Certificate) error {
	data, err := Marshal(c)
	if err != nil {
		return err
	}
	// Setting up the stronger encoder takes longer than a small proof does.
	level := zstd.SpeedFastest
	if len(data) > 1<<16 {
		level = zstd.SpeedDefault
	}
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(level), zstd.WithEncoderConcurrency(1), zstd.WithLowerEncoderMem(true))
	if err != nil {
		return err
	}
	_, err = w.Write(encoder.EncodeAll(data, nil))
	return errors.Join(err, encoder.Close())
}

// Read reads a certificate, as one zstd frame or as plain CBOR. It checks no proof.
// Its error wraps [ErrMalformed] or [ErrLimit], unless it comes from r.
func Read(r io.Reader, limits Limits) (*Certificate, error) {
	data, err := readAtMost(r, limits)
	if err == nil && (bytes.HasPrefix(data, zstdMagic) || isSkippable(data)) {
		if data, err = decompress(data, limits); err != nil && !errors.Is(err, ErrLimit) {
			err = fmt.Errorf("%w: wanted one whole zstd frame, found: %w", ErrMalformed, err)
		}
	}
	if err != nil {
		return nil, err
	}
	return Unmarshal(data, limits)
}

func readAtMost(r io.Reader, limits Limits) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, limits.Bytes()+1))
	if err == nil && int64(len(data)) > limits.Bytes() {
		err = fmt.Errorf("%w: the certificate has more than %d bytes", ErrLimit, limits.Bytes())
	}
	return data, err
}

func decompress(frame []byte, limits Limits) ([]byte, error) {
	if err := oneFrame(frame); err != nil {
		return nil, err
	}
	// Decoding all at once is what makes the library hold the output to this size.
	most := uint64(limits.Bytes())
	decoder, err := zstd.NewReader(nil,
		zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(most), zstd.WithDecoderMaxMemory(most))
	if err != nil {
		return nil, err
	}
	defer decoder.Close()
	data, err := decoder.DecodeAll(frame, nil)
	if errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
		err = fmt.Errorf("%w: the zstd frame asks for more than %d bytes", ErrLimit, most)
	}
	return data, err
}

// oneFrame walks the blocks of the first frame (RFC 8878, section 3.1.1), which must end where the file does.
func oneFrame(file []byte) error {
	var header zstd.Header
	if isSkippable(file) {
		return errSkippable
	}
	if err := header.Decode(file); err != nil {
		return err
	}
	const blockHeader, repeatedByte, checksum = 3, 1, 4
	end := header.HeaderSize
	for last := false; !last; {
		if end+blockHeader > len(file) {
			return io.ErrUnexpectedEOF
		}
		block := int(file[end]) | int(file[end+1])<<8 | int(file[end+2])<<16
		size := block >> 3
		if block>>1&3 == repeatedByte {
			size = 1
		}
		last, end = block&1 == 1, end+blockHeader+size
	}
	if header.HasCheckSum {
		end += checksum
	}
	switch {
	case end >= len(file):
		return nil
	case isSkippable(file[end:]):
		return errSkippable
	case bytes.HasPrefix(file[end:], zstdMagic):
		return errors.New("a second frame")
	}
	return errors.New("bytes after the frame")
}

var errSkippable = errors.New("a skippable frame (zstd -dc drops it)")

// isSkippable reports whether data starts with one of the 16 magic numbers of RFC 8878, section 3.1.2.
func isSkippable(data []byte) bool {
	return len(data) >= 4 && data[0]>>4 == 5 && string(data[1:4]) == "\x2a\x4d\x18"
}
