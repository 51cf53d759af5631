package pdf

import (
	"bytes"
	"strings"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavusansmono"

	"headframe/report/internal/doc"
	"headframe/report/internal/typeface"
)

func TestTheStudysFontPrintsWhatTheBuiltInOneLacks(t *testing.T) {
	mono, err := typeface.NewFallback(dejavusansmono.TTF)
	if err != nil {
		t.Fatal(err)
	}
	sign := '\u2300' // The first of the technical signs, of which DejaVu Sans Mono has more.
	for sign < '\u2400' && (typeface.Has(sign) || !mono.Has(sign)) {
		sign++
	}
	d := document(doc.Paragraph{Text: "Drill " + string(sign) + " two"})
	if changes := Respellings(d); len(changes) != 1 {
		t.Fatalf("without the font, got %+v", changes)
	}
	d.Font = dejavusansmono.TTF
	wantText(t, printed(t, d)[0], "Drill "+string(sign)+" two")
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
	if info := tool(t, "pdfinfo", save(t, d)); !bytes.Contains(info, []byte("皮带机")) ||
		!bytes.Contains(info, []byte("long end")) {
		t.Errorf("got %s", info)
	}
}
