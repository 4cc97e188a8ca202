package cert

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"math/bits"
)

// The major types of CBOR (RFC 8949, section 3.1).
const (
	unsigned = iota
	negative
	byteString
	textString
	array
)

// head reads the start of a data item. It leaves bad syntax to the decoder.
func head(item []byte) (major byte, argument uint64, rest []byte) {
	if len(item) == 0 {
		return 0, 0, nil
	}
	if major, argument, rest = item[0]>>5, uint64(item[0]&31), item[1:]; argument >= 24 {
		size := min(1<<min(argument-24, 3), len(rest))
		argument = 0
		for _, b := range rest[:size] {
			argument = argument<<8 | uint64(b)
		}
		rest = rest[size:]
	}
	return major, argument, rest
}

// appendHead writes the shortest head: an argument from 24 on follows in 1, 2, 4 or 8 bytes.
func appendHead(out []byte, major byte, argument uint64) []byte {
	if argument < 24 {
		return append(out, major<<5|byte(argument))
	}
	logSize := bits.Len(uint(bits.Len64(argument)-1) / 8)
	out = append(out, major<<5|byte(24+logSize))
	return binary.BigEndian.AppendUint64(out, argument<<(64-8<<logSize))[:len(out)+1<<logSize]
}

// admitElements counts the data items before any is allocated.
func admitElements(item []byte, limits Limits) error {
	if int64(len(item)) > limits.Bytes() {
		return fmt.Errorf("%w: the CBOR has more than %d bytes", ErrLimit, limits.Bytes())
	}
	for elements := int64(0); len(item) > 0; elements++ {
		major, argument, rest := head(item)
		item = rest
		if major == byteString || major == textString {
			item = item[min(argument, uint64(len(item))):]
		}
		if elements >= limits.Elements() {
			return fmt.Errorf("%w: the CBOR has more than %d data items", ErrLimit, limits.Elements())
		}
		if most := uint64(limits.Elements() / 8); major == array && argument > most && argument <= uint64(len(item)) {
			return fmt.Errorf("%w: an array has more than %d elements", ErrLimit, most)
		}
	}
	return nil
}

// integers is how every number, ordinal and value is written. Only those beyond a word go through the library.
type integers []big.Int

func (list integers) MarshalCBOR() ([]byte, error) {
	out := appendHead(make([]byte, 0, 24), array, uint64(len(list)))
	for i := range list {
		if n := &list[i]; n.IsUint64() {
			out = appendHead(out, unsigned, n.Uint64())
		} else if n.IsInt64() {
			out = appendHead(out, negative, uint64(-1-n.Int64()))
		} else if item, err := encoding.Marshal(n); err == nil {
			out = append(out, item...)
		} else {
			return nil, err
		}
	}
	return out, nil
}

// UnmarshalCBOR is given one well-formed item.
func (list *integers) UnmarshalCBOR(item []byte) (err error) {
	major, count, item := head(item)
	if major != array || count > uint64(len(item)) {
		return errEncoding
	}
	*list = make(integers, count)
	words := make([]big.Word, count)
	for i := 0; i < len(*list) && err == nil; i++ {
		n := (*list)[i].SetBits(words[i : i : i+1])
		if major, argument, rest := head(item); major > negative {
			item, err = decoding.UnmarshalFirst(item, n)
		} else if item = rest; major == negative {
			n.Not(n.SetUint64(argument))
		} else {
			n.SetUint64(argument)
		}
	}
	return err
}
