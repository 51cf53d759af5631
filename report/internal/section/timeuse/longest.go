package timeuse

import (
	"headframe/internal/money"
	"headframe/report/internal/doc"
	"headframe/report/internal/section"
	"headframe/specs"
	"headframe/specs/dataset"
)

// Longest lists the longest stoppages of the period.
func Longest(b *section.Builder) {
	const most = 10
	type stoppage = section.Stoppage
	b.EachFleet(func(d *dataset.Data) {
		longest := section.LongestStoppages(d.Machines, most)
		if len(longest) == 0 {
			return
		}
		var c section.Columns[stoppage]
		began := b.Say("longest-stops.column.began")
		if d.Epoch.IsZero() {
			began = b.Say("longest-stops.column.reading")
		}
		c.Add(d.Spec.Kind == specs.Events, section.TextColumn(began), b.BeganCell)
		c.Add(len(d.Machines) > 1, section.TextColumn(b.Say("column.machine")),
			func(s stoppage) doc.Cell { return section.TextCell(s.Machine.Name) })
		c.Add(b.HasCauses(), section.TextColumn(b.Say("causes.column.cause")),
			func(s stoppage) doc.Cell { return section.TextCell(b.CauseOf(s.Cause)) })
		c.Add(true, section.NumberColumn(b.InUnit(b.Say("longest-stops.column.length"))), b.LengthCell)
		var all, these float64
		for i := range d.Machines {
			all += d.Machines[i].DownTime
		}
		for _, s := range longest {
			these += s.Down
		}
		c.Add(true, section.NumberColumn(b.Say("longest-stops.column.share")),
			func(s stoppage) doc.Cell { return b.PercentCell(s.Down / all) })
		c.Add(money.Known(d), b.MoneyColumn(), func(s stoppage) doc.Cell { return b.MoneyCell(b.PriceOf(s)) })
		caption := b.Say("longest-stops.table.all")
		if these < all*(1-1e-9) {
			caption = b.Say("longest-stops.table", b.Whole(len(longest)), b.Share(these/all))
		}
		c.Print(b, caption, longest, most, nil)
		// A fleet's machines have this chart on their own pages.
		if len(d.Machines) == 1 && d.HasUp {
			chart := b.StoppagesChart(&d.LookBack().Machines[0])
			b.Add(doc.Figure{Caption: b.Say("machines.chart.stoppages"), Charts: []doc.Chart{chart}, Low: true})
		}
	})
}
