package renewal

import (
	"headframe/analysis/result"
	"headframe/internal/list"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

// withoutNormalNote keeps the warning about the normal approximation off the subject's name, where it
// would cast doubt on the exact figures. It goes on the approximation itself.
func withoutNormalNote(r result.Result) result.Result {
	r.Warnings = list.Where(r.Warnings, func(w result.Warning) bool { return w.Reason != result.ReasonTooSoonForNormal })
	return r
}

// normalCell marks a normal approximation for the time t, if that is before it holds.
func normalCell(b *section.Builder, c doc.Cell, t float64, from result.Number) doc.Cell {
	if t < from.Float() {
		c.Notes = []string{b.Warning(result.Warning{Reason: result.ReasonTooSoonForNormal, Time: from.Float()})}
	}
	return c
}

// normalName does the same for a curve.
func normalName(b *section.Builder, t float64, from result.Number) string {
	if t < from.Float() {
		return b.Say("outlook.legend.normal.too-soon")
	}
	return b.Say("outlook.legend.normal")
}
