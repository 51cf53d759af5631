package pdf

import (
	"bytes"
	"encoding/xml"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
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
	return out.Bytes()
}

func save(t *testing.T, d doc.Document) (path string) {
	t.Helper()
	folder := *keep
	if folder == "" {
		folder = t.TempDir()
	}
	path = filepath.Join(folder, strings.ReplaceAll(t.Name(), "/", "-")+".pdf")
	if err := os.WriteFile(path, render(t, d), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// tool runs a program from poppler or qpdf, and skips the test where it is not installed.
func tool(t *testing.T, name string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		t.Skipf("%s is not installed", name)
	}
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v\n%s%s", name, err, &complaints, out)
	}
	return out
}

type word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

type printedPage struct {
	Words []word `xml:"word"`
}

func (p printedPage) text() string {
	texts := make([]string, len(p.Words))
	for i, w := range p.Words {
		texts[i] = w.Text
	}
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}

// printed reads a document's pages back with poppler, and checks that every
// word is inside the margins and clear of the others.
func printed(t *testing.T, d doc.Document) []printedPage {
	t.Helper()
	var read struct {
		Pages []printedPage `xml:"body>doc>page"`
	}
	// pdftotext writes an emoji in the title as two halves, which are not UTF-8.
	html := bytes.ToValidUTF8(tool(t, "pdftotext", "-raw", "-bbox", save(t, d), "-"), nil)
	if err := xml.Unmarshal(html, &read); err != nil {
		t.Fatal(err)
	}
	const slack = 1.5
	for n, page := range read.Pages {
		for i, w := range page.Words {
			inBody := w.Top > pageTop-slack && w.Bottom < pageBottom+slack
			inMargin := w.Bottom < pageTop-10 && w.Top > 24 || w.Top > pageBottom+16 && w.Bottom < pageHeight-24
			if w.Left < pageLeft-slack || w.Right > pageRight+slack || !inBody && !inMargin {
				t.Fatalf("page %d: %+v is outside the margins", n+1, w)
			}
			for _, o := range page.Words[:i] {
				if min(w.Right, o.Right)-max(w.Left, o.Left) > 0.3 && min(w.Bottom, o.Bottom)-max(w.Top, o.Top) > slack {
					t.Fatalf("page %d: %+v overlaps %+v", n+1, w, o)
				}
			}
		}
	}
	return read.Pages
}

func wantText(t *testing.T, page printedPage, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(page.text(), text) {
			t.Errorf("%q is missing from: %s", text, page.text())
		}
	}
}

func document(blocks ...doc.Block) doc.Document {
	return doc.Document{Words: sampleWords, Blocks: blocks}
}
