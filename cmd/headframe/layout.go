package main

import (
	"bytes"
	"os"

	"go.yaml.in/yaml/v3"
)

const maxLayoutBytes = 1 << 20

// isLayout reports whether a YAML file is a report layout, which may lie among the
// studies that use it. A file in doubt counts as a study, so that its faults are reported.
func isLayout(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > maxLayoutBytes {
		return false
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return false
	}
	// The parser knows UTF-16 by its mark, but no Windows code page. The keys are ASCII in all of those.
	if !bytes.HasPrefix(content, []byte{0xff, 0xfe}) && !bytes.HasPrefix(content, []byte{0xfe, 0xff}) {
		content = bytes.ToValidUTF8(content, []byte("x"))
	}
	var top struct{ Sections, Datasets, Analyses yaml.Node }
	return yaml.Unmarshal(content, &top) == nil && !top.Sections.IsZero() && top.Datasets.IsZero() && top.Analyses.IsZero()
}
