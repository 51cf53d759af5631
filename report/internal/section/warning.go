package section

import (
	"headframe/analysis/result"
	"headframe/report/internal/wording"
)

// WordWarning words a warning from the phrase warning.REASON, whose parameters may be any of:
// names, series, count (or n, with plural forms), amount, share, time, method and detail.
func WordWarning(words *wording.Words, w result.Warning) string {
	return words.SayNamed("warning."+string(w.Reason), w.Count, func(parameter string) string {
		switch parameter {
		case "names":
			return words.List(w.Names)
		case "series":
			return words.Say("series." + string(w.Series))
		case "n", "count":
			return words.Whole(w.Count)
		case "amount":
			return words.Rounded(w.Amount, 3)
		case "share":
			return words.Share(w.Amount)
		case "time":
			return words.Span(w.Time)
		case "method":
			return words.Say("method." + w.Detail)
		}
		return w.Detail
	})
}

// Warning words a warning.
func (b *Builder) Warning(w result.Warning) string { return WordWarning(b.Words, w) }

// Notes words a result's warnings, for footnotes.
func (b *Builder) Notes(r result.Result) []string {
	var notes []string
	for _, w := range r.Warnings {
		// Without the row's own name in it, one footnote serves many rows.
		if own := "warning." + string(w.Reason) + ".own"; len(w.Names) == 1 && w.Names[0] == r.Subject && b.Has(own) {
			w.Reason += ".own"
		}
		notes = append(notes, b.Warning(w))
	}
	return notes
}
