package cert_test

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"strings"

	"github.com/fusecert/fusecert/cert"
	"github.com/fusecert/fusecert/exact"
)

func ExampleWrite() {
	fusible := cert.Statement{Kind: cert.KindFusible, Numbers: []exact.Number{exact.Pow2(-1)}, Value: cert.Value{Truth: true}}
	written := &cert.Certificate{
		Lines:  []cert.Line{{Rule: "zero"}, {Rule: "tree", Premises: []int{0, 0}}},
		Claims: []cert.Claim{{Statement: fusible, Line: 1, Note: "light both ends"}},
	}
	var file bytes.Buffer
	if err := cert.Write(&file, written); err != nil {
		log.Fatal(err)
	}
	// Reading checks no proof, so this is only what the file claims.
	read, err := cert.Read(&file, cert.Limits{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %s\n", read.Claims[0].Statement, read.Claims[0].Note)
	// Output: fusible(1/2): light both ends
}

func ExampleRead_malformed() {
	_, err := cert.Read(strings.NewReader("fusible(1/2)"), cert.Limits{})
	fmt.Println(errors.Is(err, cert.ErrMalformed))
	// Output: true
}

func ExampleStatement() {
	s := cert.Statement{Kind: cert.KindM, Numbers: []exact.Number{exact.Int(3)}, Value: cert.Value{Number: exact.Pow2(-1541023937)}}
	fmt.Println(s)
	fmt.Println(s.Question())
	fmt.Println(s.Answer())
	// Output:
	// M(3) = 2^-1541023937
	// M(3)
	// 2^-1541023937
}

func ExampleKind_Signature() {
	signature, known := cert.KindHardy.Signature()
	fmt.Println(known, signature.Ordinals, signature.Numbers, signature.Result == cert.ResultNumber)
	// Output: true 1 1 true
}
