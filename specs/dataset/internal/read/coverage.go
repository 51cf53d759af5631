package read

import (
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/model"
	"headframe/specs/internal/keywords"
)

// maxClaims is how many words are suggested for a new column: about as many as one round of editing takes in.
const maxClaims = 10

// coverage measures how far the rules of the new columns reach. A row's hours are known only when the log
// has been built, so the text of each row that no rule matched is kept until then.
type coverage struct {
	// times has the time in the period of each row that was kept, or notInPeriod.
	times   []float64
	columns []unmatchedTexts
}

const notInPeriod = -1

// unmatchedTexts has the texts that one column's rules did not match, end to end.
type unmatchedTexts struct {
	texts strings.Builder
	// lengths has the length of each row's text, which is 0 only if a rule matched.
	lengths []int32
}

// keep notes what the rules made of the latest row.
func (c *coverage) keep(rec *record, time float64) {
	if len(c.columns) == 0 {
		return
	}
	c.times = append(c.times, time)
	w := rec.source.rewriter
	for i := range c.columns {
		own := &c.columns[i]
		from := own.texts.Len()
		if by := &w.classifiers[i]; !by.matched {
			for _, text := range w.freeText(by) {
				text = text[:min(len(text), maxCauseBytes)]
				own.texts.Grow(len(text) + 1) // It doubles, where writing alone would copy the texts many times over.
				own.texts.WriteString(text)
				own.texts.WriteByte(' ')
			}
		}
		own.lengths = append(own.lengths, int32(own.texts.Len()-from))
	}
}

// weigh gives its time to a row that lies in the period.
func (c *coverage) weigh(row int, time float64) { c.times[row] = time }

func (c *coverage) account(columns []specs.Classification) (all []model.Classified) {
	for i := range c.columns {
		own := &c.columns[i]
		sum := model.Classified{Column: columns[i].Name}
		unmatched := make([]keywords.Text, 0, len(c.times))
		rest := own.texts.String()
		for row, time := range c.times {
			text := rest[:own.lengths[row]]
			rest = rest[len(text):]
			if time == notInPeriod {
				continue
			}
			sum.Rows++
			sum.Time += time
			if text != "" {
				sum.UnmatchedRows++
				sum.UnmatchedTime += time
				unmatched = append(unmatched, keywords.Text{Words: text, Time: time})
			}
		}
		sum.Claims = keywords.Claims(unmatched, maxClaims)
		all = append(all, sum)
	}
	return all
}
