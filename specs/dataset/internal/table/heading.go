package table

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
)

// The headers are looked for in this many rows that are not blank.
const maxTitleRows = 100

// Heading is the top of a table.
type Heading struct {
	// HeaderRow is the line of the headers, or 0 if the table is empty.
	HeaderRow int
	Headers   []string
	// Titles has the first text of each row above the headers, and RowsAbove counts those rows.
	Titles    []string
	RowsAbove int

	score int
	// aligned counts the rows just below the headers that have as many cells.
	aligned int
}

// findHeading takes the first row with the best score for the headers, unless the options name one.
func findHeading(ctx context.Context, file *io.SectionReader, rows rowSource, options Options) (Heading, error) {
	var best Heading
	var titles []string
	seen := 0
	err := rows(ctx, file, func(row *Row) error {
		seen++
		first := row.FirstText()
		if first == "" {
			return nil
		}
		if len(row.Cells) == len(best.Headers) {
			best.aligned++
		}
		if options.HeaderRow == 0 || options.HeaderRow == row.Line {
			texts := row.texts()
			if score := options.Score(texts); best.HeaderRow == 0 || score > best.score {
				best = Heading{HeaderRow: row.Line, Headers: texts, Titles: slices.Clip(titles), RowsAbove: seen - 1,
					score: score}
			}
		}
		if len(titles) < maxTitleRows {
			titles = append(titles, strings.Clone(first))
		} else if row.Line >= options.HeaderRow {
			return ErrStop
		}
		return nil
	})
	if errors.Is(err, ErrStop) {
		err = nil
	}
	return best, err
}

// FirstText gives the first cell that is not empty.
func (r *Row) FirstText() string {
	for _, c := range r.Cells {
		if c.Text != "" {
			return c.Text
		}
	}
	return ""
}

// texts copies the cells, with any line breaks in them as spaces.
func (r *Row) texts() []string {
	texts := make([]string, len(r.Cells))
	for i, c := range r.Cells {
		texts[i] = strings.Clone(strings.Join(strings.Fields(c.Text), " "))
	}
	return texts
}

// CountLabels counts the cells that are neither empty nor figures.
func CountLabels(texts []string) (n int) {
	for _, text := range texts {
		if text != "" && !strings.ContainsAny(text[:1], "0123456789-+") {
			n++
		}
	}
	return n
}
