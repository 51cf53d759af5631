// Package table streams the rows of a text file or a workbook, whatever its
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
	Sheet     string
	HeaderRow int
	// Score says how much a row looks like the headers that are wanted.
	Score func(texts []string) int
}

// Row is one row of a table. It is valid only until the next is read.
type Row struct {
	// Line is where the row starts, counted from 1.
	Line  int
	Cells []cell.Cell
	// Unended is set for the last line of a text file if it has no line break.
	Unended bool
}

// Table is a file whose form is known. It holds nothing open.
type Table struct {
	Path string
	// Encoding and Separator describe a text file. Separator is 0 if there is only one column.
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
}

// rowSource calls visit for each row of a file, until one of them fails.
type rowSource func(ctx context.Context, file *io.SectionReader, visit func(*Row) error) error

// ErrStop ends a visit of the rows early, without an error.
var ErrStop = errors.New("enough rows")

// Inspect works out the form of a file. Its errors, and those of a Table, are
// of type specs.Problem, unless they come from the context or the visitor.
func Inspect(ctx context.Context, path string, options Options) (*Table, error) {
	t := &Table{Path: path}
	var err error
	switch t.info, err = os.Stat(path); {
	case err != nil:
		return nil, t.fileProblem(err)
	case !t.info.Mode().IsRegular():
		return nil, t.problem(0, "this is a folder or a device, not a file",
			"for all the files in a folder, write folder/*.csv")
	case t.info.Size() > maxFileBytes:
		return nil, t.problem(0, fmt.Sprintf("the file is larger than the limit of %d GB", maxFileBytes>>30),
			"export fewer rows or columns")
	}
	return t, t.open(func(file *io.SectionReader) error {
		head := make([]byte, 4096)
		n, err := file.ReadAt(head, 0)
		if err != nil && !errors.Is(err, io.EOF) {
			return t.fileProblem(err)
		}
		if head = head[:n]; bytes.HasPrefix(head, []byte("PK\x03\x04")) {
			return t.inspectWorkbook(ctx, file, options)
		}
		if what := foreignFormat(head); what != "" {
			return t.problem(0, "this is "+what+", which cannot be read as records", saveAsHint)
		}
		return t.inspectText(ctx, file, head, options)
	})
}

// Rows visits each row below the headers.
func (t *Table) Rows(ctx context.Context, visit func(*Row) error) error {
	return t.open(func(file *io.SectionReader) error {
		err := t.rows.ahead(ctx, file, func(row *Row) error {
			if row.Line <= t.HeaderRow {
				return nil
			}
			return visit(row)
		})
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

func (t *Table) problem(line int, message, hint string) error {
	return specs.Problem{File: t.Path, Line: line, Message: message, Hint: hint}
}

func (t *Table) fileProblem(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return t.problem(0, "cannot read the file: "+err.Error(), "")
}
