package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
)

// printedTable matches what table.print writes: a title, a line on the runs, and the lines of the table.
var printedTable = regexp.MustCompile(`(?m)^### (.+)\n\nPer cent of .*\n\n((?:\|.*\n)+)`)

// quotedTables gives the tables of a Markdown page, each with only the rows and columns that the page has.
func quotedTables(page string, seed uint64) ([]table, error) {
	var all, quoted []table
	for _, p := range parts {
		all = append(all, p.tables(seed)...)
	}
	for _, match := range printedTable.FindAllStringSubmatch(page, -1) {
		title := match[1]
		i := slices.IndexFunc(all, func(t table) bool { return t.title == title })
		if i < 0 {
			return nil, fmt.Errorf("no table has the title %q", title)
		}
		t, err := all[i].narrowed(headings(match[2]))
		if err != nil {
			return nil, fmt.Errorf("%q: %w", title, err)
		}
		quoted = append(quoted, t)
	}
	if len(quoted) == 0 {
		return nil, errors.New("it has no table that calibrate printed")
	}
	return quoted, nil
}

// headings gives the names of the rows and columns of a Markdown table.
func headings(markdown string) (rows, columns []string) {
	for i, line := range slices.Collect(strings.Lines(markdown)) {
		cells := strings.Split(strings.Trim(line, "| \n"), " | ")
		// The second line is the rule under the header.
		if i == 0 {
			columns = cells
		} else if i > 1 {
			rows = append(rows, cells[0])
		}
	}
	return rows, columns
}

// narrowed keeps the named rows and columns. Their figures are those of the whole table, since each cell has its own seed.
func (t table) narrowed(rows, columns []string) (table, error) {
	for _, name := range rows {
		if !slices.ContainsFunc(t.rows(), func(r row) bool { return r.name == name }) {
			return table{}, fmt.Errorf("no row %q", name)
		}
	}
	var populations []population
	for _, name := range columns {
		i := slices.IndexFunc(t.populations, func(p population) bool { return p.name == name })
		if i < 0 {
			return table{}, fmt.Errorf("no column %q", name)
		}
		populations = append(populations, t.populations[i])
	}
	t.populations = populations
	t.only = rows
	t.experiments = slices.DeleteFunc(slices.Clone(t.experiments), func(e experiment) bool {
		return !slices.ContainsFunc(e.rows, t.prints)
	})
	return t, nil
}

// refresh measures and prints the tables of a page. If asked, it then writes them over the old ones.
func refresh(path string, write bool, s settings, out io.Writer) error {
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	page := string(content)
	tables, err := quotedTables(page, s.seed)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for i, old := range printedTable.FindAllString(page, -1) {
		var fresh strings.Builder
		tables[i].print(io.MultiWriter(out, &fresh), tables[i].measure(s))
		// The page has its own blank line after each table.
		page = strings.Replace(page, old, strings.TrimSuffix(fresh.String(), "\n"), 1)
	}
	if !write {
		return nil
	}
	return os.WriteFile(path, []byte(page), 0o666)
}
