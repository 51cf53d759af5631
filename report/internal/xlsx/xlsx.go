// Package xlsx writes a document's findings and tables as an Excel workbook.
package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"headframe/report/internal/doc"
)

// Write writes an index, the findings, and every table in full on a sheet of
// its own. The same document always gives the same bytes.
func Write(w io.Writer, d doc.Document) error {
	file := excelize.NewFile()
	if err := errors.Join(write(w, file, d), file.Close()); err != nil {
		return fmt.Errorf("writing the workbook: %w", err)
	}
	return nil
}

func write(w io.Writer, file *excelize.File, d doc.Document) error {
	d.Words = d.Words.Complete()
	b := &book{file: file, stamp: d.Stamp, styles: newStyles(file, d.LegibleAccent())}
	for i, s := range sheetsOf(d) {
		if err := b.add(s, i == 0); err != nil {
			return fmt.Errorf("sheet %q: %w", s.name, err)
		}
	}
	date := d.Date.UTC()
	if date.IsZero() {
		date = time.Unix(0, 0).UTC()
	}
	stamp := date.Format(time.RFC3339)
	err := file.SetDocProps(&excelize.DocProperties{
		Title: clean(d.Title), Creator: clean(d.Author), LastModifiedBy: clean(d.Creator), Language: clean(d.Language), Created: stamp, Modified: stamp,
	})
	if err != nil {
		return err
	}
	packed, err := file.WriteToBuffer()
	if err != nil {
		return err
	}
	return copySorted(w, packed.Bytes())
}

// copySorted puts an archive's files in order of name. excelize writes streamed sheets in the order of a map.
func copySorted(w io.Writer, archive []byte) error {
	from, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return err
	}
	slices.SortFunc(from.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	to := zip.NewWriter(w)
	for _, f := range from.File {
		if err := to.Copy(f); err != nil {
			return err
		}
	}
	return to.Close()
}
