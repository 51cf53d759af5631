package table

import (
	"archive/zip"
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"headframe/specs"
)

// Limits on a workbook.
const (
	maxWorkbookBytes = 256 << 20
	maxUnzippedBytes = 1 << 30
	maxParts         = 10_000
	maxSheetRows     = 1 << 20
)

// workbook is what the sheets of an XLSX file share. It is read here, and not
// by excelize, because a number is a date or a length of time only by its
// cell's format, which that library's streaming reader does not give.
type workbook struct {
	table   *Table
	sheets  []sheet
	strings sharedStrings
	// formats has the meaning of a number in each cell style.
	formats []format
}

type sheet struct {
	name, part string
	hidden     bool
}

func (t *Table) inspectWorkbook(ctx context.Context, file *io.SectionReader, options Options) error {
	book := &workbook{table: t}
	if err := book.load(ctx, file); err != nil {
		return err
	}
	sheets, err := book.choose(options.Sheet)
	if err != nil {
		return err
	}
	for _, sheet := range sheets {
		rows := func(ctx context.Context, file *io.SectionReader, visit func(*Row) error) error {
			return book.rows(ctx, file, sheet, visit)
		}
		heading, err := findHeading(ctx, file, rows, options)
		switch {
		case err != nil:
			return err
		case t.rows == nil || t.HeaderRow == 0 || heading.score > t.score:
			t.Heading, t.Sheet, t.rows, t.TiedSheets = heading, sheet.name, rows, nil
		case heading.score == t.score && heading.HeaderRow > 0:
			t.TiedSheets = append(t.TiedSheets, sheet.name)
		}
	}
	return nil
}

// choose gives the sheet with a name or number, or else all that are not hidden.
func (b *workbook) choose(wanted string) ([]sheet, error) {
	var visible []sheet
	var names []string
	for _, s := range b.sheets {
		if wanted != "" && specs.SameName(s.name, wanted) {
			return []sheet{s}, nil
		}
		if names = append(names, s.name); !s.hidden {
			visible = append(visible, s)
		}
	}
	if n, err := strconv.Atoi(wanted); err == nil && n >= 1 && n <= len(visible) {
		return visible[n-1 : n], nil
	}
	switch {
	case wanted != "":
		return nil, SheetError{Path: b.table.Path, Sheets: names}
	case len(visible) == 0:
		return nil, b.table.problem(0, "the workbook has no visible worksheet", "name a hidden one with sheet")
	}
	return visible, nil
}

// SheetError says that a workbook lacks the sheet that was asked for.
type SheetError struct {
	Path   string
	Sheets []string
}

func (e SheetError) Error() string { return e.Path + " has no such sheet" }

func (b *workbook) load(ctx context.Context, file *io.SectionReader) error {
	archive, err := b.unzip(file)
	if err != nil {
		return err
	}
	root, err := b.relationships(ctx, archive, "")
	if err != nil {
		return err
	}
	main := cmp.Or(root.byType["officeDocument"], "xl/workbook.xml")
	if findPart(archive, main) == nil || !strings.HasPrefix(path.Base(main), "workbook") || path.Ext(main) != ".xml" {
		return b.table.problem(0, "this is "+otherArchive(archive)+", not an .xlsx workbook", saveAsHint)
	}
	related, err := b.relationships(ctx, archive, main)
	if err != nil {
		return err
	}
	if err := b.readSheetList(ctx, archive, main, related); err != nil {
		return err
	}
	if part := related.byType["styles"]; part != "" {
		if err := b.readFormats(ctx, archive, part); err != nil {
			return err
		}
	}
	if part := related.byType["sharedStrings"]; part != "" {
		return b.readStrings(ctx, archive, part)
	}
	return nil
}

func (b *workbook) readSheetList(ctx context.Context, archive *zip.Reader, main string, related links) error {
	return b.walk(ctx, archive, main, maxIndexBytes, func(_ *xmlPart, element xml.StartElement) error {
		switch element.Name.Local {
		case "workbookPr":
			b.table.From1904, _ = strconv.ParseBool(attribute(element, "date1904"))
		case "sheet":
			if part := related.sheets[attribute(element, "id")]; part != "" && len(b.sheets) < maxParts {
				hidden := cmp.Or(attribute(element, "state"), "visible") != "visible"
				b.sheets = append(b.sheets, sheet{attribute(element, "name"), part, hidden})
			}
		}
		return nil
	})
}

// links are the parts that one part refers to: worksheets by id, and the others by type.
type links struct{ sheets, byType map[string]string }

func (b *workbook) relationships(ctx context.Context, archive *zip.Reader, owner string) (links, error) {
	found := links{map[string]string{}, map[string]string{}}
	folder, name := path.Split(owner)
	part := folder + "_rels/" + name + ".rels"
	if owner == "" && findPart(archive, part) == nil {
		return found, nil
	}
	return found, b.walk(ctx, archive, part, maxIndexBytes, func(_ *xmlPart, element xml.StartElement) error {
		target, absolute := strings.CutPrefix(attribute(element, "Target"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		if kind := path.Base(attribute(element, "Type")); kind == "worksheet" {
			found.sheets[attribute(element, "Id")] = target
		} else {
			found.byType[kind] = target
		}
		return nil
	})
}

// unzip opens the archive. Its reader fails on a part that is larger than it claims.
func (b *workbook) unzip(file *io.SectionReader) (*zip.Reader, error) {
	tooLarge := b.table.problem(0, fmt.Sprintf("the workbook is past the limit of %d MB, %d GB unzipped, or %d parts",
		maxWorkbookBytes>>20, maxUnzippedBytes>>30, maxParts), "save the records as .csv")
	if file.Size() > maxWorkbookBytes {
		return nil, tooLarge
	}
	// The list of parts is read whole, so it has a budget of its own.
	index := &budgetedFile{file: file, left: maxIndexBytes}
	archive, err := zip.NewReader(index, file.Size())
	if errors.Is(err, errBudget) || (err == nil && len(archive.File) > maxParts) {
		return nil, tooLarge
	} else if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, b.damaged(err)
	}
	index.left = maxUnzippedBytes
	var total uint64
	for _, part := range archive.File {
		if total += min(part.UncompressedSize64, maxUnzippedBytes+1); total > maxUnzippedBytes {
			return nil, tooLarge
		}
	}
	return archive, nil
}

func (b *workbook) damaged(cause error) error {
	return b.table.problem(0, "the workbook is truncated or damaged ("+cause.Error()+")", "copy or export it again")
}

func otherArchive(archive *zip.Reader) string {
	switch {
	case findPart(archive, "content.xml") != nil:
		return "an OpenDocument file (.ods)"
	case findPart(archive, "xl/workbook.bin") != nil:
		return "a binary workbook (.xlsb)"
	case findPart(archive, "word/document.xml") != nil:
		return "a Word document"
	}
	return "a ZIP archive"
}
