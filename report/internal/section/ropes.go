package section

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"headframe/analysis"
	"headframe/report/internal/doc"
	"headframe/report/internal/wording"
	"headframe/specs/dataset"
)

// detailedRopes is how many ropes get figures of their own.
const detailedRopes = 2

// statutory says, in the section and on page one, what no count of a whole rope can do.
func (b *builder) statutory() {
	b.say(b.Say("rope.statutory"))
	b.Remarks = append(b.Remarks, b.Say("rope.statutory"))
}

// ropeName makes a bare label, such as 3 or B, readable in a sentence.
func (b *builder) ropeName(name string) string {
	if utf8.RuneCountInString(name) > 1 && strings.ContainsFunc(name, unicode.IsLetter) {
		return name
	}
	return b.Say("rope.named", name)
}

// cyclesRun writes a counter's reading in full.
func (b *builder) cyclesRun(cycles float64) string { return b.Rounded(cycles, 10) }

// countsWires tells whole counts from a measure such as the length of a crack. A given trend counts wires.
func countsWires(rope *dataset.Rope) bool {
	return rope == nil || !slices.ContainsFunc(rope.Inspections, func(i dataset.Inspection) bool { return i.Breaks != math.Trunc(i.Breaks) })
}

// wires writes a count, seen or foretold, as precisely as the rope's inspections are.
func (b *builder) wires(rope *dataset.Rope, count float64) string {
	if countsWires(rope) {
		return b.Fixed(count, 0)
	}
	return b.Digits(count, 3)
}

func (b *builder) wiresCell(rope *dataset.Rope, count analysis.Number) doc.Cell {
	return numberCell(count.Float(), b.wires(rope, count.Float()))
}

func (b *builder) curveName(method string) string {
	if method == "" {
		return wording.Absent
	}
	return b.Say("wear-trend.curve." + method)
}

func (b *builder) surgeText(rope *dataset.Rope, s analysis.RopeSurge) string {
	key := "rope.surge.text"
	if !countsWires(rope) || min(s.SurgeBreaks.Float(), s.SurgeExpected.Float()) < 1.5 {
		key = "rope.surge.rise" // worded without plurals
	}
	return b.Say(key, b.Rounded(s.SurgeCycles.Float(), 3), b.wires(rope, s.SurgeBreaks.Float()), b.wires(rope, s.SurgeExpected.Float()))
}

// ropeNote is what page one says of one rope.
type ropeNote struct{ name, text string }

// findRopes offers a finding for each rope, or one for them all if they are
// many, from the wording KEY.lead, KEY.many and KEY.action.
func (b *builder) findRopes(urgency Urgency, key string, ropes []ropeNote) {
	var names []string
	for _, rope := range ropes {
		names = append(names, rope.name)
		if len(ropes) <= maxOffered {
			b.find(Finding{Urgency: urgency, Names: []string{rope.name}, Lead: b.Say(key+".lead", rope.name), Text: rope.text, Action: b.Say(key + ".action")})
		}
	}
	if len(ropes) > maxOffered {
		b.find(Finding{Urgency: urgency, Names: names, Lead: b.Say(key+".many", b.List(names)), Text: b.Say("rope.one-of", names[0], ropes[0].text), Action: b.Say(key + ".action")})
	}
}

func (b *builder) cyclesAxis() doc.Axis { return doc.Axis{Label: b.Say("rope.axis.cycles")} }

func (b *builder) wiresChart(title string, layers ...doc.Layer) doc.Chart {
	return doc.Chart{Title: title, X: b.cyclesAxis(), Y: doc.Axis{Label: b.Say("rope.axis.wires")}, Layers: layers}
}

func inspectionsOf(rope *dataset.Rope) (cycles, counts []float64) {
	for _, i := range rope.Inspections {
		cycles, counts = append(cycles, i.Cycles), append(counts, i.Breaks)
	}
	return cycles, counts
}

func (b *builder) inspectionPoints(rope *dataset.Rope) doc.Points {
	cycles, counts := inspectionsOf(rope)
	return doc.Points{Name: b.Say("rope.legend.inspections"), Pen: doc.Ink, X: cycles, Y: counts}
}

// forecastLayers draws a rope's inspections, and its forecast with the band.
func (b *builder) forecastLayers(rope *dataset.Rope, band analysis.WearBand) []doc.Layer {
	return []doc.Layer{
		doc.Band{Name: b.Say("rope.legend.band", b.level()), X: band.Cycles, Lower: band.Lower, Upper: band.Upper},
		doc.Line{Name: b.Say("rope.legend.forecast"), X: band.Cycles, Y: band.Median},
		b.inspectionPoints(rope),
	}
}
