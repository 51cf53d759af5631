package pdf

import (
	"bytes"
	"flag"
	"io"
	"os"
	"path/filepath"
	"testing"

	"headframe/report/internal/doc"
)

var keep = flag.String("keep", "", "a folder in which to keep the tests' PDFs, to look at them")

func render(t *testing.T, d doc.Document) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(&out, d); err != nil {
		t.Fatal(err)
	}
	if *keep != "" {
		if err := os.WriteFile(filepath.Join(*keep, filepath.Base(t.Name())+".pdf"), out.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return out.Bytes()
}

func TestSameBytes(t *testing.T) {
	if !bytes.Equal(render(t, sampleAudit(1)), render(t, sampleAudit(1))) {
		t.Error("two renderings differ")
	}
}

// BenchmarkAudit prints about 25 pages with 32 figures.
func BenchmarkAudit(b *testing.B) {
	d := sampleAudit(4)
	b.ReportAllocs()
	for b.Loop() {
		if err := Write(io.Discard, d); err != nil {
			b.Fatal(err)
		}
	}
}
