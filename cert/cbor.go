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

// selfDescribed is tag 55799, which marks a file as CBOR.
var selfDescribed = []byte{0xd9, 0xd9, 0xf7}

// Marshal returns c as one self-described, deterministically encoded CBOR item.
func Marshal(c *Certificate) ([]byte, error) {
	if c == nil {
		return nil, ErrEmpty
	}
	w, err := toWire(c)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrMalformed, err)
	}
	return w.marshal()
}

func (w *wireCertificate) marshal() ([]byte, error) {
	options := cbor.CoreDetEncOptions()
	options.NilContainers = cbor.NilContainerAsEmpty
	mode, err := options.UserBufferEncMode()
	if err != nil {
		return nil, err
	}
	out := bytes.NewBuffer(bytes.Clone(selfDescribed))
	err = mode.MarshalToBuffer(w, out)
	return out.Bytes(), err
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
	item, tagged := bytes.CutPrefix(data, selfDescribed)
	if !tagged {
		return nil, errors.New("wanted self-described CBOR or a zstd frame of it, found neither")
	}
	if err := admitElements(item, limits); err != nil {
		return nil, err
	}
	options := cbor.DecOptions{
		IndefLength: cbor.IndefLengthForbidden, FieldNameMatching: cbor.FieldNameMatchingCaseSensitive,
		MaxArrayElements: math.MaxInt32,
	}
	var w wireCertificate
	strict := options
	strict.ExtraReturnErrors, strict.DupMapKey = cbor.ExtraDecErrorUnknownField, cbor.DupMapKeyEnforcedAPF
	mode, err := strict.DecMode()
	if err == nil {
		err = mode.Unmarshal(item, &w)
	}
	// A later version may have any other fields, so its header is read alone.
	if lenient, modeErr := options.DecMode(); err != nil && (modeErr != nil || lenient.Unmarshal(item, &w.wireHeader) != nil) {
		return nil, err
	}
	if w.Format != formatName || w.Version != Version {
		return nil, fmt.Errorf("wanted format %q version %d, found %.40q version %d", formatName, Version, w.Format, w.Version)
	}
	if err != nil {
		return nil, err
	}
	// Nulls, missing fields, stray tags and long forms all decode, but none is written back the same.
	if again, err := w.marshal(); err != nil || !bytes.Equal(again, data) {
		return nil, errors.New("wanted the deterministic encoding with every required field, found another")
	}
	return w.decode(limits)
}

// admitElements counts the data items before any is allocated. It leaves bad syntax to the decoder.
func admitElements(item []byte, limits Limits) error {
	if int64(len(item)) > limits.Bytes() {
		return fmt.Errorf("%w: the CBOR has more than %d bytes", ErrLimit, limits.Bytes())
	}
	const byteString, textString, array = 2, 3, 4
	for elements := int64(0); len(item) > 0; elements++ {
		major, argument := item[0]>>5, uint64(item[0]&31)
		if item = item[1:]; argument >= 24 {
			size := min(1<<min(argument-24, 3), len(item))
			argument = 0
			for _, b := range item[:size] {
				argument = argument<<8 | uint64(b)
			}
			item = item[size:]
		}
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
