package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestIsLayout(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.yaml")
	for content, want := range map[string]bool{
		"sections: [{section: front}]":                            true,
		"\ufeff# Układ\r\nsections:\r\n  - section: front":        true,
		"# Uk\xb3ad in Windows-1250\nsections: []":                true,
		"\xff\xfes\x00e\x00c\x00t\x00i\x00o\x00n\x00s\x00:\x00":   true,
		"version: 1\nnotes: {sections: text}":                     false,
		"version: 1\ndatasets: {}\nsections: [a study's mistake]": false,
		"sections: [": false,
	} {
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		if got := isLayout(path); got != want {
			t.Errorf("%q: got %t, want %t", content, got, want)
		}
	}
}
