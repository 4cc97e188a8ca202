package plaintext

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// byteOrderMarks lists UTF-32 first, as its little-endian mark starts with that of UTF-16.
var byteOrderMarks = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

const (
	ctrlZ = "\x1a"
	// sniffBytes is how much of a file decides its encoding.
	sniffBytes = 4096
)

// decode turns UTF-16 and UTF-32 into UTF-8, and refuses what is not text.
// Bytes of a code page are left for [Lines].
func decode(data []byte) (string, error) {
	if err := refuseForeignBytes(data); err != nil {
		return "", err
	}
	if wide := wideEncoding(data); wide != nil {
		if len(data)%2 == 1 {
			data = bytes.TrimSuffix(data, []byte(ctrlZ))
		}
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("the file is damaged UTF-16 or UTF-32: save it as UTF-8: %w", err)
		}
	}
	text := strings.TrimRight(string(data), ctrlZ+"\x00\r\n")
	if isBinary(text) {
		return "", errors.New("the file holds binary data, not a text table: save it as CSV or plain text in UTF-8")
	}
	return text, nil
}

// wideEncoding returns nil for a file whose characters are single bytes or UTF-8.
// Unmarked UTF-16 shows itself by the zero half of each ASCII character.
func wideEncoding(data []byte) encoding.Encoding {
	for _, candidate := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(candidate.mark)) {
			return candidate.encoding
		}
	}
	start := data[:min(len(data), sniffBytes)]
	var zeros [2]int
	for i, b := range start {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch enough := len(start) / 8; {
	case zeros[1] > enough && zeros[1] > 8*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > enough && zeros[0] > 8*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isBinary tolerates a few stray control characters, which spoil only their own rows.
func isBinary(text string) bool {
	start := text[:min(len(text), sniffBytes)]
	controls := 0
	for i := range len(start) {
		if start[i] < ' ' && !strings.Contains("\t\n\v\f\r\x1b", start[i:i+1]) {
			controls++
		}
	}
	return controls > 1 && controls*20 > len(start)
}
