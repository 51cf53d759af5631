package pdf

import (
	"bytes"
	"strings"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavusansmono"

	"headframe/report/internal/doc"
)

// DejaVu Sans Mono has this sign for a counterbore, and the built-in font lacks it.
const counterbore = "\u2334"

func TestTheStudysFontPrintsWhatTheBuiltInOneLacks(t *testing.T) {
	d := document(doc.Paragraph{Text: "Drill " + counterbore + " two"})
	if changes := Respellings(d); len(changes) != 1 {
		t.Fatalf("without the font, got %+v", changes)
	}
	d.Font = dejavusansmono.TTF
	wantText(t, printed(t, d)[0], "Drill "+counterbore+" two")
	if err := CheckFont(d.Font); err != nil || len(Respellings(d)) > 0 {
		t.Errorf("got %v and %+v", err, Respellings(d))
	}
}

func TestBadFontsAreRefused(t *testing.T) {
	for name, file := range map[string][]byte{
		"text": []byte("hello"), "collection": []byte("ttcf0000"), "cut short": dejavusansmono.TTF[:3000],
	} {
		if CheckFont(file) == nil {
			t.Errorf("%s was accepted", name)
		}
	}
}

func TestMetadataKeepsAnyScript(t *testing.T) {
	d := document()
	d.Title = "皮带机 מסוע " + strings.Repeat("long ", 80) + "end"
	if info := tool(
		t,
		"pdfinfo",
		save(t, d),
	); !bytes.Contains(info, []byte("皮带机")) ||
		!bytes.Contains(info, []byte("long end")) {
		t.Errorf("got %s", info)
	}
}
