// Package pdf prints a document on A4 or Letter paper.
//
// Blocks are first cut into slabs, the slabs are dealt onto pages, and only
// then is anything drawn, so page references need no second rendering.
package pdf

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/text/language"

	"headframe/report/internal/doc"
	"headframe/report/internal/respell"
	"headframe/report/internal/typeface"
)

// Write prints a document. The same document always gives the same bytes.
func Write(w io.Writer, d doc.Document) error {
	fallback, err := fallbackOf(d)
	if err != nil {
		return err
	}
	file := newFile(d)
	// Reading the fonts takes about as long as the layout, which does not need the file.
	var fonts sync.WaitGroup
	fonts.Go(func() { embedFonts(file) })
	d, _ = respell.Document(d, fallback)
	l, err := layOut(d)
	fonts.Wait()
	if err != nil {
		return err
	}
	s := &sheet{canvas: newCanvas(file)}
	s.fallback = fallback
	for i, p := range l.pages {
		s.startPage()
		p.draw(s)
		l.drawMargins(s, i+1)
		s.flush()
	}
	var whole bytes.Buffer
	err = file.Output(&whole)
	if err == nil {
		_, err = w.Write(identified(whole.Bytes()))
	}
	if err != nil {
		return fmt.Errorf("writing the PDF: %w", err)
	}
	return nil
}

// identified adds the identifier that fpdf leaves out, as a hash of the file. The trailer comes after
// every offset that the file records, so it can grow.
func identified(file []byte) []byte {
	const opening = "trailer\n<<\n"
	sum := sha256.Sum256(file)
	id := fmt.Appendf(nil, "/ID [<%X> <%[1]X>]\n", sum[:16])
	return slices.Insert(file, bytes.LastIndex(file, []byte(opening))+len(opening), id...)
}

// Pages counts the pages that Write would print, without drawing them.
func Pages(d doc.Document) (int, error) {
	fallback, err := fallbackOf(d)
	if err != nil {
		return 0, err
	}
	d, _ = respell.Document(d, fallback)
	l, err := layOut(d)
	if err != nil {
		return 0, err
	}
	return len(l.pages), nil
}

func newFile(d doc.Document) *fpdf.Fpdf {
	size := paperOf(d)
	file := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: size.width, Ht: size.height}})
	file.SetAutoPageBreak(false, 0)
	file.SetCatalogSort(true)
	// The alias cannot be turned off, and by default rewrites "{nb}" in users' text.
	// No page holds a bare carriage return.
	file.AliasNbPages("\r")

	date := d.Date.UTC()
	if date.IsZero() { // fpdf would read the clock
		date = time.Unix(0, 0).UTC()
	}
	file.SetCreationDate(date)
	file.SetModificationDate(date)

	describe := func(set func(string, bool), text string) {
		// fpdf's own encoder panics beyond the Basic Multilingual Plane.
		encoded := []byte{0xfe, 0xff}
		for _, unit := range utf16.Encode([]rune(strings.Join(strings.FieldsFunc(text, separates), " "))) {
			encoded = binary.BigEndian.AppendUint16(encoded, unit)
		}
		if len(encoded) > 2 {
			set(string(encoded), false)
		}
	}
	describe(file.SetTitle, d.Title)
	describe(file.SetAuthor, d.Author)
	describe(file.SetCreator, d.Creator)
	if tag, err := language.Parse(d.Language); err == nil {
		file.SetLang(tag.String())
	}
	return file
}

func separates(r rune) bool { return r == ' ' || unicode.IsControl(r) }

// drawMargins prints what every page carries: the stamp above and the running line below.
func (l *layout) drawMargins(s *sheet, page int) {
	const footTop = pageBottom + 16
	s.rule(pageLeft, pageRight, footTop, hairline, doc.Mist)
	number := footType.font.Clean(l.words.PageOf(page, len(l.pages)))
	s.textRight(footType, pageRight, footTop+4, number)
	s.text(footType, pageLeft, footTop+4, footType.font.Shorten(l.running, textWidth-footType.font.Width(number)-24))

	const stampTop, pad = pageTop - 28, 6
	if stamp := stampType.font.Shorten(l.stamp, textWidth-2*pad); stamp != "" {
		width := stampType.font.Width(stamp) + 2*pad
		s.box(pageRight-width, stampTop, width, stampType.leading, doc.Tint(doc.Amber, 0.4))
		s.textRight(stampType, pageRight-pad, stampTop, stamp)
	}
}

func fallbackOf(d doc.Document) (fallback *typeface.Fallback, err error) {
	if d.Font != nil {
		fallback, err = typeface.NewFallback(d.Font)
	}
	return fallback, err
}

// Respellings lists the text of a document that Write prints in other letters.
func Respellings(d doc.Document) []respell.Change {
	fallback, _ := fallbackOf(d) // Write reports a bad font.
	_, changes := respell.Document(d, fallback)
	return changes
}

// CheckFont says why a file cannot serve as a document's Font. It embeds the font in a trial PDF,
// because fpdf reads fonts in its own way, and panics on some.
func CheckFont(file []byte) (err error) {
	cannotEmbed := errors.New("the font cannot be embedded in a PDF")
	defer func() {
		if recover() != nil {
			err = cannotEmbed
		}
	}()
	c := newCanvas(newFile(doc.Document{}))
	if c.fallback, err = typeface.NewFallback(file); err != nil {
		return err
	}
	c.startPage()
	c.tellFallback(bodyType.font.Size)
	c.file.Text(pageLeft, pageTop, "0")
	if c.file.Output(io.Discard) != nil {
		return cannotEmbed
	}
	return nil
}
