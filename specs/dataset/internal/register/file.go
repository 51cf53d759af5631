package register

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/internal/names"
)

func (f form) readFile(ctx context.Context, spec specs.Dataset, path string, log Log) ([]*row, model.File, error) {
	tables, err := table.Inspect(ctx, spec.Origin.Resolve(path), table.Options{Score: f.countKeys})
	if err != nil {
		return nil, model.File{}, err
	}
	t := tables[0]
	rows, err := f.readRows(ctx, t)
	if err != nil {
		return nil, model.File{}, err
	}
	log.Layout = f.layoutOf(t, rows, log.Layout)
	for _, r := range rows {
		r.log = log
	}
	file := model.File{Path: path, Read: len(rows), Encoding: t.Encoding, Sheet: t.Sheet, HeaderRow: t.HeaderRow}
	file.SHA256, err = t.SHA256(ctx)
	return rows, file, err
}

func (f form) countKeys(h *table.Heading) (count int) {
	for _, key := range f.keys {
		count += min(len(h.Find(key)), 1)
	}
	return count
}

// checkHeaders also refuses a header that is nearly a key. Passed over, "Machines" would widen every action's scope.
func (f form) checkHeaders(t *table.Table) error {
	mistake := func(message, hint string) error {
		return specs.Problem{File: t.Path, Line: t.HeaderRow, Message: message, Hint: hint}
	}
	for _, key := range f.needed {
		if len(t.Find(key)) == 0 {
			return mistake(fmt.Sprintf("the file of %s has no column %q", f.name, key), "its headers are: "+strings.Join(f.keys, ", "))
		}
	}
	if len(t.TiedSheets) > 0 {
		return mistake(fmt.Sprintf("the sheets %q and %q both hold %s", t.Sheet, t.TiedSheets[0], f.name), "keep them on one sheet")
	}
	for _, key := range f.keys {
		columns := t.Find(key)
		near := slices.IndexFunc(t.Headers, func(header string) bool {
			return names.Similar(header, key) || slices.Contains(names.Tokens(header), key) && slices.Contains(f.dates, key)
		})
		switch {
		case len(columns) > 1:
			return mistake(fmt.Sprintf("two columns have the header %q", key), "")
		case len(columns) == 0 && near >= 0:
			return mistake(fmt.Sprintf("the file of %s has a column %q, but none %q", f.name, t.Headers[near], key),
				fmt.Sprintf("rename it %q, or add a column of that name", key))
		}
	}
	return nil
}

func (f form) readRows(ctx context.Context, t *table.Table) (rows []*row, err error) {
	if err := f.checkHeaders(t); err != nil {
		return nil, err
	}
	err = t.Rows(ctx, func(read *table.Row) error {
		own := &row{table: t, line: read.Line, cells: map[string]cell.Cell{}}
		for _, key := range f.keys {
			at := t.Find(key)
			if len(at) > 0 && at[0] < len(read.Cells) && !read.Cells[at[0]].Blank() {
				c := read.Cells[at[0]]
				c.Text = strings.Clone(c.Text)
				own.cells[key] = c
			}
		}
		// Planners number their rows ahead of use.
		_, hasID := own.cells["id"]
		if read.IsHeading || len(own.cells) == 0 || hasID && len(own.cells) == 1 {
			return nil
		}
		if len(rows) == f.most {
			return own.problem("", fmt.Sprintf("there are more than %d %s", f.most, f.name), "")
		}
		rows = append(rows, own)
		return nil
	})
	return rows, err
}

// layoutOf takes the decimal mark, and the order of day and month, from the register's own cells, or else from the log's.
func (f form) layoutOf(t *table.Table, rows []*row, log cell.Layout) cell.Layout {
	var dates cell.DateEvidence
	var marks cell.MarkEvidence
	for _, r := range rows {
		for _, key := range f.keys {
			switch c, has := r.cells[key]; {
			case has && slices.Contains(f.dates, key):
				dates.See(c)
			case has && slices.Contains(f.times, key):
				marks.See(c)
			}
		}
	}
	return cell.Layout{Mark: cmp.Or(marks.Mark(), log.Mark), Order: cmp.Or(dates.Order(), log.Order), From1904: t.From1904}
}
