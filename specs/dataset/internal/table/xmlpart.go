package table

import (
	"archive/zip"
	"bufio"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"headframe/specs"
)

const (
	// maxIndexBytes bounds the lists of a workbook's parts and sheets.
	maxIndexBytes  = 8 << 20
	maxStylesBytes = 64 << 20
)

var errBudget = errors.New("past a limit")

// xmlPart streams the XML of one part of a workbook.
type xmlPart struct {
	decoder *xml.Decoder
	depth   int
	// sinceToken counts the bytes read for the next token, which the decoder holds whole.
	sinceToken int
	// buffer collects the text of an element.
	buffer []byte
}

// walk visits the start of each element of a part. The visitor may read on from there.
func (b *workbook) walk(ctx context.Context, archive *zip.Reader, name string, limit uint64, visit func(*xmlPart, xml.StartElement) error) error {
	file := findPart(archive, name)
	if file == nil {
		return b.damaged(fmt.Errorf("it lacks %s", name))
	}
	if file.UncompressedSize64 > limit {
		return b.table.problem(0, fmt.Sprintf("the workbook's %s is larger than the limit of %d MB", name, limit>>20),
			"save the records as .csv")
	}
	content, err := file.Open()
	if err != nil {
		return b.damaged(err)
	}
	defer content.Close() //nolint:errcheck // It was only read.
	p := &xmlPart{}
	p.decoder = xml.NewDecoder(bufio.NewReaderSize(readerFunc(func(into []byte) (int, error) {
		if p.sinceToken > maxRowBytes {
			return 0, errBudget
		}
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		n, err := content.Read(into)
		p.sinceToken += n
		return n, err
	}), 32<<10))

	err = p.each(visit)
	_, isProblem := errors.AsType[specs.Problem](err)
	if visitor, ok := errors.AsType[visitorError](err); ok {
		return visitor.error
	}
	switch {
	case err == nil || isProblem || ctx.Err() != nil:
		return err
	case errors.Is(err, errBudget):
		return b.table.oversize(0)
	}
	return b.damaged(err)
}

// visitorError carries an error that is not the workbook's fault.
type visitorError struct{ error }

func (p *xmlPart) each(visit func(*xmlPart, xml.StartElement) error) error {
	for started := false; ; {
		token, err := p.next()
		if errors.Is(err, io.EOF) && started {
			return nil
		} else if err != nil {
			return err
		}
		if element, ok := token.(xml.StartElement); ok {
			started = true
			if err := visit(p, element); err != nil {
				return err
			}
		}
	}
}

// next gives the next token. A part that ends inside an element is an error.
func (p *xmlPart) next() (xml.Token, error) {
	token, err := p.decoder.RawToken()
	p.sinceToken = 0
	switch token.(type) {
	case xml.StartElement:
		p.depth++
	case xml.EndElement:
		p.depth--
	}
	if errors.Is(err, io.EOF) && p.depth != 0 {
		err = io.ErrUnexpectedEOF
	}
	return token, err
}

// text reads to the end of a cell or a shared string, and gives its value
// without any phonetic guide. It also says whether there was a formula.
func (p *xmlPart) text() (text []byte, formula bool, err error) {
	p.buffer = p.buffer[:0]
	var inValue, phonetic bool
	for depth := p.depth; p.depth >= depth; {
		token, err := p.next()
		if err != nil {
			return nil, false, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			inValue, formula, phonetic = name == "v" || name == "t", formula || name == "f", phonetic || name == "rPh"
		case xml.EndElement:
			inValue, phonetic = false, phonetic && token.Name.Local != "rPh"
		case xml.CharData:
			if inValue && !phonetic {
				p.buffer = append(p.buffer, token...)
			}
		}
		if len(p.buffer) > maxFieldBytes {
			return nil, false, errBudget
		}
	}
	return p.buffer, formula, nil
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func findPart(archive *zip.Reader, name string) *zip.File {
	for _, file := range archive.File {
		if strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), name) {
			return file
		}
	}
	return nil
}

// budgetedFile fails once more than its budget has been read.
type budgetedFile struct {
	file io.ReaderAt
	left int
}

func (f *budgetedFile) ReadAt(p []byte, offset int64) (int, error) {
	if f.left -= len(p); f.left < 0 {
		return 0, errBudget
	}
	return f.file.ReadAt(p, offset)
}
