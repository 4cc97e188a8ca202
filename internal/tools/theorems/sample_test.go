package main

import (
	"testing"

	"github.com/fusecert/fusecert/internal/read/claim"
)

func TestAnySeedGivesClaims(t *testing.T) {
	for seed := range uint64(50) {
		for _, text := range sample(seed) {
			if _, err := claim.Parse(text); err != nil {
				t.Errorf("seed %d, %s: %v", seed, text, err)
			}
		}
	}
}
