// Package table streams the rows of a text file, a workbook or a web page, whatever its
// encoding and separator, and finds the row of headers.
package table

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/internal/charset"
)

// Limits, well above real use.
const (
	MaxRows       = 20_000_000
	maxFileBytes  = 2 << 30
	maxRowBytes   = 1 << 20
	maxFieldBytes = 128 << 10
	maxColumns    = 16_384
)

// Options override what is otherwise detected.
type Options struct {
	Encoding  string
	Separator byte
	// Sheets are names, numbers or globs. Without any, the sheet with the best headers is taken.
	Sheets    []string
	HeaderRow int
	// Score says how much some headers look like those that are wanted.
	Score func(*Heading) int
}

// Row is one row of a table. It is valid only until the next is read.
type Row struct {
	// Line is where the row starts, counted from 1.
	Line  int
	Cells []cell.Cell
	// Marks is what a Marker made of the cells, if there is one.
	Marks []int32
	// Unended is set for the last line of a text file if it has no line break.
	Unended bool
	// IsHeading is set for headers that come again, and for a banner merged across the table.
	IsHeading bool
}

// Form is the kind of file that a table is in.
type Form uint8

// The forms.
const (
	Text Form = iota
	Workbook
	WebPage
)

// Table is a file whose form is known. It holds nothing open.
type Table struct {
	Path string
	Form Form
	// Encoding describes a text file or a web page. Separator is 0 if there is only one column.
	Encoding  string
	Separator byte
	// Lines is at least the number of rows in a text file.
	Lines int
	// Sheet and From1904 describe a workbook, and TiedSheets names the other sheets whose headers fit as well.
	Sheet      string
	From1904   bool
	TiedSheets []string
	Heading

	info fs.FileInfo
	rows rowSource
	// formats has the number format of each of a workbook's cell styles.
	formats []format
	// severalSheets is set where other sheets of the file are read too.
	severalSheets bool
}

// rowSource calls visit for each row of a file, until one of them fails.
type rowSource func(ctx context.Context, file *io.SectionReader, visit func(*Row) error) error

// ErrStop ends a visit of the rows early, without an error.
var ErrStop = errors.New("enough rows")

// Inspect works out the form of a file. It gives one table, or one for each sheet that the options
// choose. Its errors, and those of a Table, are of type specs.Problem or SheetError, unless they
// come from the context or the visitor.
func Inspect(ctx context.Context, path string, options Options) ([]*Table, error) {
	t := &Table{Path: path}
	tables := []*Table{t}
	var err error
	t.info, err = os.Stat(path)
	switch {
	case err != nil:
		return nil, t.fileProblem(err)
	case !t.info.Mode().IsRegular():
		return nil, t.problem(0, "this is a folder or a device, not a file",
			"for all the files in a folder, write folder/*.csv")
	case t.info.Size() > maxFileBytes:
		return nil, t.problem(0, fmt.Sprintf("the file is larger than the limit of %d GB", maxFileBytes>>30),
			"export fewer rows or columns")
	}
	err = t.open(func(file *io.SectionReader) error {
		head := make([]byte, 4096)
		n, err := file.ReadAt(head, 0)
		if err != nil && !errors.Is(err, io.EOF) {
			return t.fileProblem(err)
		}
		head = head[:n]
		if bytes.HasPrefix(head, []byte("PK\x03\x04")) {
			tables, err = t.inspectWorkbook(ctx, file, options)
			return err
		}
		if isWebPage(head) {
			return t.inspectWebPage(ctx, file, head, options)
		}
		if what := foreignFormat(head); what != "" {
			return t.problem(0, "this is "+what+", which cannot be read as records", saveAsHint)
		}
		return t.inspectText(ctx, file, head, options)
	})
	return tables, err
}

// Rows visits each row below the headers. Where the headers come again in another
// order, the cells below them are put back in the order of the first.
func (t *Table) Rows(ctx context.Context, visit func(*Row) error) error {
	return t.MarkedRows(ctx, nil, visit)
}

// A Marker works out something slow from a row's cells. What it returns need last only until its next call.
type Marker func(cells []cell.Cell) []int32

// MarkedRows is Rows, with each row's Marks made ahead on another core. Mark may be nil.
func (t *Table) MarkedRows(ctx context.Context, mark Marker, visit func(*Row) error) error {
	return t.open(func(file *io.SectionReader) error {
		blocks := newRealigner(&t.Heading)
		var rows rowSource = func(ctx context.Context, file *io.SectionReader, visit func(*Row) error) error {
			return t.rows.ahead(ctx, file, func(row *Row) error {
				if row.Line <= t.HeaderRow {
					return nil
				}
				blocks.realign(row)
				if mark != nil {
					row.Marks = mark(row.Cells)
				}
				return visit(row)
			})
		}
		if mark != nil {
			rows = rows.ahead
		}
		err := rows(ctx, file, visit)
		if errors.Is(err, ErrStop) {
			return nil
		}
		return err
	})
}

// SHA256 gives the file's checksum.
func (t *Table) SHA256(ctx context.Context) (string, error) {
	hash := sha256.New()
	err := t.open(func(file *io.SectionReader) error {
		_, err := io.CopyBuffer(hash, t.reader(ctx, file), make([]byte, blockBytes))
		return err
	})
	return hex.EncodeToString(hash.Sum(nil)), err
}

// open lends the file to use, and makes sure that every use saw the same file.
func (t *Table) open(use func(*io.SectionReader) error) error {
	file, err := os.Open(t.Path)
	if err != nil {
		return t.fileProblem(err)
	}
	defer file.Close() //nolint:errcheck // It was only read.
	if err := use(io.NewSectionReader(file, 0, t.info.Size())); err != nil {
		return err
	}
	if now, err := file.Stat(); err != nil || now.Size() != t.info.Size() || !now.ModTime().Equal(t.info.ModTime()) {
		return t.problem(0, "the file changed while it was being read", "run again when the export has finished")
	}
	return nil
}

// reader reads a file from its start, until the context ends.
func (t *Table) reader(ctx context.Context, file *io.SectionReader) io.Reader {
	from := io.NewSectionReader(file, 0, file.Size())
	return readerFunc(func(p []byte) (int, error) {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		n, err := from.Read(p)
		if err != nil && !errors.Is(err, io.EOF) {
			err = t.fileProblem(err)
		}
		return n, err
	})
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// Place adds the sheet to the name of the file, where a line number alone would not find a row.
func (t *Table) Place(file string) string {
	if t.severalSheets {
		return file + "[" + t.Sheet + "]"
	}
	return file
}

func (t *Table) problem(line int, message, hint string) error {
	return specs.Problem{File: t.Place(t.Path), Line: line, Message: message, Hint: hint}
}

func (t *Table) fileProblem(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return t.problem(0, "cannot read the file: "+err.Error(), "")
}

const saveAsHint = "save the records as .xlsx or .csv"

// foreignFormat names a kind of file that is given as data by mistake, from its first bytes.
func foreignFormat(head []byte) string {
	head = bytes.TrimLeft(bytes.TrimPrefix(head, charset.UTF8Mark), " \t\r\n")
	for _, format := range []struct{ signature, name string }{
		{"%PDF-", "a PDF"},
		{"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "an old .xls workbook, or one protected by a password"},
		{"\x1f\x8b", "a gzip archive"},
		{"7z\xbc\xaf", "a 7-Zip archive"},
		{"Rar!\x1a", "a RAR archive"},
		{"\x89PNG", "a PNG picture"},
		{"SQLite format 3", "an SQLite database"},
		{"<?xml", "an XML document"},
		{`{\rtf`, "an RTF document"},
		{`{"`, "a JSON document"},
		{`[{`, "a JSON document"},
	} {
		if bytes.HasPrefix(head, []byte(format.signature)) {
			return format.name
		}
	}
	return ""
}
