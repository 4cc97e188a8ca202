package exact_test

import (
	"encoding/json"
	"testing"

	"github.com/fusecert/fusecert/exact"
)

func TestJSONHoldsTheNumber(t *testing.T) {
	got, err := json.Marshal(exact.Int(3).Add(exact.Pow2(-1000)))
	if want := `"3 + 2^-1000"`; err != nil || string(got) != want {
		t.Errorf("got %s and error %v, want %s", got, err, want)
	}
}
