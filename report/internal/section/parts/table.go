package parts

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/report/internal/wording"
)

// column is one of a table that has a row for each part.
type column struct {
	doc.Column
	cell func(result.Result) doc.Cell
}

// figures makes a column of numbers from the values of each part that has any.
func figures[V result.Values](title string, cell func(V) doc.Cell) column {
	return column{section.NumberColumn(title), func(r result.Result) doc.Cell {
		if v, has := r.Values.(V); has {
			return cell(v)
		}
		return section.TextCell(wording.Absent)
	}}
}

// addTable leaves out the columns in which no part has a figure.
func addTable(b *section.Builder, caption string, parts []result.Result, columns ...column) {
	columns = list.Where(columns, func(c column) bool {
		return slices.ContainsFunc(parts, func(r result.Result) bool { return c.cell(r).Text != wording.Absent })
	})
	heads := []doc.Column{section.TextColumn(b.Say("parts.column.part"))}
	for _, c := range columns {
		heads = append(heads, c.Column)
	}
	b.AddTable(caption, heads, len(parts), section.MaxRows, func(i int) []doc.Cell {
		row := []doc.Cell{nameCell(b, parts[i])}
		for _, c := range columns {
			row = append(row, c.cell(parts[i]))
		}
		return row
	})
}

// unexplained gives the results without their warnings, for a second table whose footnotes would repeat the first's.
func unexplained(results []result.Result) []result.Result {
	results = slices.Clone(results)
	for i := range results {
		results[i].Warnings, results[i].Status = nil, result.OK
	}
	return results
}
