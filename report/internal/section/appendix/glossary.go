package appendix

import (
	"slices"

	"headframe/analysis/result"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
)

// terms are in the order in which a reader meets them. Each is explained only if one of its steps ran, or it has none.
var terms = []struct {
	name  string
	steps []string
}{
	{"down-time", []string{"summary", "history", "forecast"}},
	{"availability", []string{"summary", "availability", "system", "alternating-renewal"}},
	{"mtbf", []string{"summary", "history", "rates", "changes"}},
	{"mttr", []string{"summary", "history", "causes"}},
	{"usual", []string{"history"}},
	{"range", nil},
	{"p", []string{"stationarity", "homogeneity", "independence", "exponentiality", "rates", "changes", "fit"}},
	{"exponential", []string{"exponentiality", "fit", "availability"}},
	{"pooled", []string{"homogeneity", "rates"}},
	{"dispersion", []string{"rates", "changes"}},
	{"survival", []string{"rope-survival"}},
	{"withheld", nil},
}

// Glossary defines the report's terms.
func Glossary(b *section.Builder) {
	for _, term := range terms {
		if term.steps == nil ||
			slices.ContainsFunc(b.Results.Steps, func(s result.Step) bool { return slices.Contains(term.steps, s.Spec.Type) }) {
			b.Add(
				doc.Paragraph{
					Style: doc.Small,
					Label: b.Say("glossary."+term.name+".term") + ".",
					Text:  b.Say("glossary." + term.name),
				},
			)
		}
	}
}
