package section

import (
	"slices"

	"headframe/analysis/result"
	"headframe/internal/resultset"
	"headframe/report/internal/doc"
)

// addCrossCheck says, after the answer of one of the papers' models, where it disagrees with the forecast.
func (b *Builder) addCrossCheck() {
	if b.Step.Model == "" || b.Step.Data == nil {
		return
	}
	var outside []string
	checked := false
	for _, r := range resultset.OnDataset[*result.ForecastValues](b.Results, b.Step.Data) {
		for _, check := range r.Values.(*result.ForecastValues).CrossChecks {
			if checked = checked || check.Step == b.Name; check.Step == b.Name && check.Verdict == result.Outside {
				outside = append(outside, r.Subject)
			}
		}
	}
	if !checked {
		return
	}
	text := b.Say("forecast.cross-check.agrees")
	if len(outside) > 0 {
		text = b.Say("forecast.cross-check.disagrees", b.List(outside))
	}
	answer := slices.IndexFunc(b.Blocks, func(block doc.Block) bool {
		p, is := block.(doc.Paragraph)
		return is && p.Style == doc.Answer
	})
	b.Blocks = slices.Insert(b.Blocks, answer+1, doc.Block(doc.Paragraph{Text: text}))
}
