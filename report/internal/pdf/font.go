package pdf

import (
	"errors"
	"io"

	"headframe/report/internal/doc"
	"headframe/report/internal/respell"
	"headframe/report/internal/typeface"
)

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
