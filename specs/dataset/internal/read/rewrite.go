package read

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/table"
	"headframe/specs/internal/keywords"
	"headframe/specs/internal/names"
)

// rewriter changes the rows of one source before they are read: it adds the columns of 'classify', and then
// applies 'corrections'. Its columns are not the plan's, since naming one must not change which rows are duplicates.
type rewriter struct {
	*source
	classifiers []classifier
	corrections []correction
	// keys finds the corrections that may match a row, so that hundreds cost no more than one.
	keys []correctionKey
	// cells is room for the row as rewritten, and texts for its free text.
	cells []cell.Cell
	texts []string
}

// classifier makes one new column.
type classifier struct {
	specs.Classification
	rules *keywords.Rules
	// from has the places of the free text in a row, and matched is set if a rule matched the latest row.
	from    []int
	matched bool
}

// correction has the places in a row of the columns that it reads and sets.
type correction struct {
	specs.Correction
	where, set []int
	// wanted has the values of each condition, as comparableCell gives them.
	wanted [][]string
}

// correctionKey lists the corrections whose first condition is on one column, by the values that they want there.
type correctionKey struct {
	at      int
	byValue map[string][]int
}

// bindRewriter adds the new columns to a source's headers, and finds the columns that rules and corrections name.
func (p *plan) bindRewriter(s *source) (problems specs.Problems) {
	if len(p.spec.Classify.Columns)+len(p.spec.Corrections) == 0 {
		return nil
	}
	w := &rewriter{source: s}
	s.rewriter = w
	find := func(origin specs.Origin, key, header string) int {
		found := s.Find(header)
		switch len(found) {
		case 1:
			return found[0]
		case 0:
			message := fmt.Sprintf("%s has no column %q among its headers on line %d", s.name, header, s.HeaderRow)
			problems = append(problems, origin.Problem(key, message, names.Hint(header, s.namedHeaders())))
		default:
			problems = append(problems, origin.Problem(key, fmt.Sprintf("two columns of %s have the header %q", s.name, header), "rename one of them"))
		}
		return 0
	}
	for _, spec := range p.spec.Classify.Columns {
		c := classifier{Classification: spec}
		for i, header := range spec.From {
			c.from = append(c.from, find(spec.Origin, "from."+strconv.Itoa(i), header))
		}
		if len(s.Find(spec.Name)) > 0 {
			problems = append(problems, spec.Origin.Problem("", fmt.Sprintf("%s has a column %q already", s.name, spec.Name),
				"give the new column another name"))
		}
		var terms [][]string
		for _, rule := range spec.Rules {
			terms = append(terms, rule.Values)
		}
		c.rules = keywords.New(terms)
		s.Headers = append(slices.Clip(s.Headers), spec.Name)
		w.classifiers = append(w.classifiers, c)
	}
	for _, spec := range p.spec.Corrections {
		c := correction{Correction: spec}
		for _, condition := range spec.Where {
			c.where = append(c.where, find(spec.Origin, "where."+condition.Name, condition.Name))
			var wanted []string
			for _, value := range condition.Values {
				wanted = append(wanted, comparableCell(value))
			}
			c.wanted = append(c.wanted, wanted)
		}
		for _, change := range spec.Set {
			c.set = append(c.set, find(spec.Origin, "set."+change.Name, change.Name))
		}
		w.add(c)
	}
	return problems
}

func (w *rewriter) add(c correction) {
	i := slices.IndexFunc(w.keys, func(k correctionKey) bool { return k.at == c.where[0] })
	if i < 0 {
		i = len(w.keys)
		w.keys = append(w.keys, correctionKey{c.where[0], map[string][]int{}})
	}
	for _, value := range c.wanted[0] {
		w.keys[i].byValue[value] = append(w.keys[i].byValue[value], len(w.corrections))
	}
	w.corrections = append(w.corrections, c)
}

// comparableCell is comparableValue, for which 11:30:00 is also 11:30. A workbook or a database adds the seconds.
func comparableCell(text string) string {
	if strings.Count(text, ":") == 2 {
		text = strings.TrimSuffix(text, ":00")
	}
	return comparableValue(text)
}

// marker matches the rules ahead of the reading, which would otherwise take twice as long. It is nil if there are none,
// or if any reads a new column, which is not in the file.
func (w *rewriter) marker() table.Marker {
	readsNew := func(c classifier) bool {
		return slices.ContainsFunc(c.from, func(at int) bool { return at >= len(w.Table.Headers) })
	}
	if w == nil || len(w.classifiers) == 0 || slices.ContainsFunc(w.classifiers, readsNew) {
		return nil
	}
	rules := make([]int32, len(w.classifiers))
	var texts []string
	return func(cells []cell.Cell) []int32 {
		for i := range w.classifiers {
			c := &w.classifiers[i]
			texts = texts[:0]
			for _, at := range c.from {
				if at < len(cells) {
					texts = append(texts, cells[at].Text)
				}
			}
			rules[i] = int32(c.rules.Match(texts...))
		}
		return rules
	}
}

// classify gives a record its new columns, and finds the corrections that match it as it then stands.
func (w *rewriter) classify(rec *record) {
	width := len(w.Table.Headers)
	w.cells = append(w.cells[:0], rec.Cells[:min(width, len(rec.Cells))]...)
	for len(w.cells) < width {
		w.cells = append(w.cells, cell.Cell{})
	}
	for i := range w.classifiers {
		c := &w.classifiers[i]
		var rule int
		if rec.Marks != nil {
			rule = int(rec.Marks[i])
		} else {
			rule = c.rules.Match(w.freeText(c)...)
		}
		c.matched = rule != keywords.None
		value := c.Otherwise
		if c.matched {
			value = c.Rules[rule].Name
		} else if rec.blank(rec.mainRole) {
			value = "" // A row that only names a machine must not gain a cause.
		}
		w.cells = append(w.cells, cell.Cell{Text: value})
	}
	rec.take(w.cells)

	rec.corrections = rec.corrections[:0]
	for _, key := range w.keys {
		for _, value := range w.valuesAt(key.at) {
			for _, n := range key.byValue[value] {
				if w.matches(&w.corrections[n]) && !slices.Contains(rec.corrections, n) {
					rec.corrections = append(rec.corrections, n)
				}
			}
		}
	}
	slices.Sort(rec.corrections)
}

// freeText gives the cells of the latest row that a classifier reads.
func (w *rewriter) freeText(c *classifier) []string {
	w.texts = w.texts[:0]
	for _, at := range c.from {
		w.texts = append(w.texts, w.cells[at].Text)
	}
	return w.texts
}

// valuesAt gives a cell as it is stored and as a workbook shows it, so that 007 is also 7.
func (w *rewriter) valuesAt(at int) [2]string {
	c := w.cells[at]
	stored := comparableCell(c.Text)
	if c.Style == 0 {
		return [2]string{stored, stored}
	}
	return [2]string{stored, comparableCell(w.Shown(c))}
}

func (w *rewriter) matches(c *correction) bool {
	for i, at := range c.where {
		values := w.valuesAt(at)
		if !slices.Contains(c.wanted[i], values[0]) && !slices.Contains(c.wanted[i], values[1]) {
			return false
		}
	}
	return true
}

// studyNumber matches a number as a study writes it: with a point, whatever the file has.
var studyNumber = regexp.MustCompile(`^-?\d+\.\d+$`)

// correct applies a record's corrections in the study's order, and reports whether one drops it.
func (w *rewriter) correct(rec *record) (dropped bool) {
	for _, n := range rec.corrections {
		c := &w.corrections[n]
		dropped = dropped || c.Drop
		for i, at := range c.set {
			value := c.Set[i].Value
			w.cells[at] = cell.Cell{Text: value, Stored: studyNumber.MatchString(value)}
		}
	}
	rec.take(w.cells)
	return dropped
}

// hideCorrected empties the cells that corrections set or drop. Neither what was wrong nor the
// study's own way of writing is evidence of how the file is written.
func (w *rewriter) hideCorrected(rec *record) {
	w.classify(rec)
	for _, n := range rec.corrections {
		c := &w.corrections[n]
		if c.Drop {
			clear(w.cells)
		}
		for _, at := range c.set {
			w.cells[at] = cell.Cell{}
		}
	}
	rec.take(w.cells)
}
