package cert_test

import (
	"bytes"
	"errors"
	"testing"

	"github.com/fusecert/fusecert/cert"
)

func TestWritingNoCertificateIsAnError(t *testing.T) {
	var file bytes.Buffer
	if err := cert.Write(&file, nil); !errors.Is(err, cert.ErrEmpty) || file.Len() > 0 {
		t.Errorf("got %d bytes and the error %v", file.Len(), err)
	}
}
