package pdf

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/draw"
	"image/jpeg"
	"image/png"
	"io"
	"strings"
	"testing"

	"headframe/report/internal/doc"
)

func TestCrowdedPageOneLosesNothing(t *testing.T) {
	front := sampleFront()
	front.Title = "Audyt niezawodności przenośników taśmowych odstawy głównej na poziomie 665 w pierwszym półroczu 2026 roku"
	front.Logo = encoded(t, png.Encode, picture(image.NewNRGBA))
	front.Figures = []doc.Figure{sampler{}.ranking()}
	for i := range front.Findings {
		front.Findings[i].Text += " " + prose
	}
	d := document(front, doc.Heading{Level: 1, Text: "Next"})
	d.Accent = color.NRGBA{R: 255, G: 230, A: 255}
	pages := printed(t, d)
	wantText(t, pages[0], front.Title, front.Findings[4].Lead+" "+strings.TrimSpace(front.Findings[4].Text),
		front.Remarks[0])
	wantText(t, pages[1], "1 Next")
	if text := pages[0].text(); strings.Contains(text, "…") || strings.Contains(text, "Belt splice") {
		t.Errorf("want no text cut, and no figure: %s", text)
	}
}

func TestRoomyPageOneHasAnUnnumberedFigure(t *testing.T) {
	front := sampleFront()
	front.Findings, front.Figures = front.Findings[:3], []doc.Figure{sampler{}.ranking()}
	pages := printed(t, document(front, front.Figures[0]))
	wantText(t, pages[0], "Hours lost by cause", "Belt splice")
	wantText(t, pages[1], "Figure 1 Hours lost by cause")
	if strings.Contains(pages[0].text(), "p. 0") {
		t.Error("a finding refers to a heading that does not exist")
	}
}

func TestNoteOnPageOneIsAsLargeAsTheFindings(t *testing.T) {
	front := doc.Front{Findings: []doc.Finding{{Text: "Worn"}}, NoteLabel: "Note.", Note: "Replaced\n\nsince"}
	heights := map[string]int{}
	for _, w := range printed(t, document(front))[0].Words {
		heights[w.Text] = int(10 * (w.Bottom - w.Top))
	}
	if heights["Worn"] == 0 || heights["since"] != heights["Worn"] || heights["Note."] == 0 {
		t.Errorf("got heights %v", heights)
	}
}

func TestEndlessNoteIsCutBeforeTheFindingsAre(t *testing.T) {
	front := sampleFront()
	front.Note = strings.Repeat(prose+"\n\n", 100)
	wantText(t, printed(t, document(front))[0], "…", front.Findings[4].Text, front.Remarks[0])
}

func TestFindingRefersToAParagraph(t *testing.T) {
	front := doc.Front{
		Findings: []doc.Finding{
			{Lead: "Far.", Anchors: []string{"absent", "far"}},
			{Lead: "Empty.", Anchors: []string{"empty"}},
		},
	}
	pages := printed(t, document(front, doc.Paragraph{Anchor: "empty"},
		doc.Paragraph{Style: doc.Quote, Text: strings.Repeat("line\n", 80)}, doc.Paragraph{Text: "Here.", Anchor: "far"}))
	wantText(t, pages[0], "Far. p. 3 Empty. Page")
	wantText(t, pages[2], "Here.")
}

func picture[T draw.Image](blank func(image.Rectangle) T) image.Image {
	p := blank(image.Rect(0, 0, 90, 60))
	draw.Draw(p, image.Rect(10, 10, 80, 50), image.NewUniform(doc.Green), image.Point{}, draw.Src)
	return p
}

func encoded(t *testing.T, encode func(io.Writer, image.Image) error, p image.Image) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := encode(&file, p); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func decoded(text string) []byte {
	file, _ := base64.StdEncoding.DecodeString(text)
	return file
}

func TestLogos(t *testing.T) {
	for name, file := range map[string][]byte{
		"16 bits":    encoded(t, png.Encode, picture(image.NewNRGBA64)),
		"interlaced": decoded("iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAAAAAEg2mJuAAAAD0lEQVR4nGMQYGhgcDgAAAOnAZEu5GVpAAAAAElFTkSuQmCC"),
		"a sliver":   encoded(t, png.Encode, image.NewGray(image.Rect(0, 0, 5000, 1))),
		"JPEG":       encoded(t, func(w io.Writer, p image.Image) error { return jpeg.Encode(w, p, nil) }, picture(image.NewRGBA)),
	} {
		if !bytes.Contains(render(t, document(doc.Front{Logo: file})), []byte("/Subtype /Image")) {
			t.Errorf("%s: no image", name)
		}
	}
}

func TestBadLogos(t *testing.T) {
	whole := encoded(t, png.Encode, picture(image.NewNRGBA))
	for want, file := range map[string][]byte{
		"not a PNG or JPEG":     []byte("<svg/>"),
		"damaged":               whole[:len(whole)/2],
		"30000 by 30000 pixels": decoded("iVBORw0KGgoAAAANSUhEUgAAdTAAAHUwCAAAAABDTKdm"),
	} {
		var out bytes.Buffer
		if err := Write(&out, document(doc.Front{Logo: file})); err == nil || !strings.Contains(err.Error(), want) ||
			out.Len() > 0 {
			t.Errorf("got %v and %d bytes, want %q and none", err, out.Len(), want)
		}
	}
}
