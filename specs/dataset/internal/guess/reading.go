package guess

import (
	"cmp"
	"math"
	"slices"
	"time"

	"headframe/specs"
	"headframe/specs/dataset/internal/cell"
	"headframe/specs/dataset/internal/vocabulary"
)

// Readings are compared on this many rows, and made of this many columns of dates and as many of clocks.
const (
	comparedRows = 500
	timeColumns  = 6
)

// moment is a point in time in each row: a date, in one column or in three, and perhaps a clock.
type moment struct {
	date  []*profile
	clock *profile
	// hours has the moment of each compared row, or NaN.
	hours []float64
}

// reading is one way to make stoppages of the rows.
type reading struct {
	start *moment
	// end is nil where no column gives one.
	end *moment
	// duration is a column that agrees with the start and the end, and unit is what its numbers then are.
	duration *profile
	unit     specs.Unit
	score    float64
}

func (m *moment) columns() []*profile {
	if m.clock == nil {
		return m.date
	}
	return append(slices.Clip(m.date), m.clock)
}

func (m *moment) headers() (headers []string) {
	for _, p := range m.columns() {
		headers = append(headers, p.header)
	}
	return headers
}

func (m *moment) says(terms vocabulary.Terms) bool {
	return slices.ContainsFunc(m.columns(), func(p *profile) bool { return p.says(terms) })
}

func (m *moment) isTimed() bool { return m.clock != nil || m.date[0].isTimed() }

func (m *moment) sharesDate(other *moment) bool { return m.date[0] == other.date[0] }

// readings gives every plausible reading of the dates and clocks, the likeliest first.
func (g *guesser) readings() (readings []reading) {
	moments := g.moments()
	lengths := g.all(func(p *profile) bool { return p.isLength() && p.varies() })
	hasDuration := g.namedDuration() != nil
	for _, start := range moments {
		fullness := start.date[0].fullness()
		if fullness < 0.3 || (start.clock != nil && start.date[0].isTimed()) ||
			(!start.date[0].varies() && !start.isTimed() && len(start.date) == 1) {
			continue
		}
		own := 3*fullness + start.score(vocabulary.Start, vocabulary.End, nil)
		readings = append(readings, reading{start: start, score: own})
		for _, end := range moments {
			r, isPlausible := tryEnd(start, end, lengths)
			// Two dates without times say less than a duration.
			if isPlausible && (end.isTimed() || !hasDuration || r.duration != nil) {
				r.score += own
				readings = append(readings, r)
			}
		}
	}
	slices.SortStableFunc(readings, func(a, b reading) int { return cmp.Compare(b.score, a.score) })
	return readings
}

// score says how much the headers and the layout make a moment look like one end of a stoppage.
// The date of an end that shares it with its start has been counted already.
func (m *moment) score(own, opposite vocabulary.Terms, start *moment) (score float64) {
	columns := m.columns()
	if start != nil && m.sharesDate(start) {
		columns = columns[len(m.date):]
	} else if last := m.date[len(m.date)-1]; m.clock != nil && (m.clock.at == last.at+1 || m.clock.at == m.date[0].at-1) {
		score += 0.4 + 0.1*float64(m.clock.at-last.at)/float64(len(m.date))
	}
	for _, p := range columns {
		switch {
		case own.IsSystemHeader(p.header):
			score += 3
		case p.says(vocabulary.Paperwork) && !p.says(vocabulary.Actual):
			score -= 1.5
		case p.says(own) && p.says(vocabulary.Actual):
			score += 2.6
		case p.says(own):
			score += 2
		case p.says(opposite):
			score--
		case p.says(vocabulary.Moment, vocabulary.Actual):
			score += 0.3
		}
	}
	if m.isTimed() {
		score += 2
	}
	return score
}

// tryEnd judges the stoppages that a start and an end would make.
func tryEnd(start, end *moment, columns []*profile) (r reading, isPlausible bool) {
	clockOnly := end.sharesDate(start)
	switch {
	case clockOnly && (end.clock == nil || !start.isTimed()), !clockOnly && end.clock != nil && end.date[0].isTimed():
		return r, false
	case end.clock != nil && end.clock == start.clock, end.isTimed() != start.isTimed():
		return r, false
	}
	lengths := make([]float64, len(start.hours))
	var known, forward, positive float64
	for i := range lengths {
		if lengths[i] = end.hours[i] - start.hours[i]; clockOnly && lengths[i] < 0 {
			lengths[i] += 24
		}
		known += oneIf(!math.IsNaN(lengths[i]))
		forward += oneIf(lengths[i] >= 0)
		positive += oneIf(lengths[i] > 0)
	}
	// A log may have no repair times, yet the same time under the headers of both a start and an end.
	isNamed := end.says(vocabulary.End) && start.says(vocabulary.Start)
	if known == 0 || known < 0.2*float64(len(lengths)) || forward < 0.8*known || (positive == 0 && !isNamed) {
		return r, false
	}
	r = reading{
		start: start,
		end:   end,
		score: end.score(vocabulary.End, vocabulary.Start, start) + 10*(forward/known-1) + 0.5,
	}
	// The earlier is the start, whatever it is called.
	if start.says(vocabulary.End) && end.says(vocabulary.Start) && !start.says(vocabulary.Start) {
		r.score += 4.5
	}
	for _, p := range columns {
		if unit := agreeingUnit(p, lengths); unit != "" && p != start.clock && p != end.clock && r.duration == nil {
			r.duration, r.unit, r.score = p, unit, r.score+8
		}
	}
	switch typical := median(lengths); {
	case clockOnly && typical > 12:
		r.score -= 7 // The clocks are the wrong way round, whatever they are called.
	case typical > 7*24:
		r.score -= 2
	case !clockOnly && end.clock != nil && typical < 24:
		r.score += 0.6 // The end's own date is right for the few rows that last for days.
	}
	return r, true
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// agreeingUnit gives the unit in which a column holds the lengths, which are in hours, or "".
func agreeingUnit(p *profile, lengths []float64) specs.Unit {
	for _, unit := range []specs.Unit{"h", "min", "s", "d"} {
		var stated, agreeing float64
		for i, length := range lengths {
			v := p.in(comparedRow(i, len(p.rows)))
			hours := v.length
			if !math.IsNaN(v.number) {
				hours = specs.Unit("h").Of(v.number, unit)
			}
			if hours > 0 && length >= 0 {
				stated, agreeing = stated+1, agreeing+oneIf(math.Abs(hours-length) <= 0.02*length+min(0.05, length/2))
			}
		}
		if stated > 0 && agreeing >= 0.8*stated {
			return unit
		}
	}
	return ""
}

// comparedRow spreads the compared rows over the table.
func comparedRow(i, rows int) int { return i * rows / min(rows, comparedRows) }

// moments gives every date, alone and with every clock.
func (g *guesser) moments() (moments []*moment) {
	var dates [][]*profile
	if parts := g.dateInParts(); parts != nil {
		dates = append(dates, parts)
	}
	for _, p := range likeliest(g.all((*profile).isDate)) {
		dates = append(dates, []*profile{p})
	}
	clocks := append([]*profile{nil}, likeliest(g.all((*profile).isClock))...)
	for _, date := range dates {
		for _, clock := range clocks {
			m := &moment{date: date, clock: clock, hours: make([]float64, min(g.rows(), comparedRows))}
			for i := range m.hours {
				m.hours[i] = m.in(comparedRow(i, g.rows()))
			}
			moments = append(moments, m)
		}
	}
	return moments
}

// likeliest keeps the columns of times that are most likely to bound a stoppage, in the file's order.
func likeliest(columns []*profile) []*profile {
	rank := func(p *profile) float64 {
		return p.fullness() + oneIf(p.says(vocabulary.Start, vocabulary.End)) +
			oneIf(p.says(vocabulary.Actual)) - oneIf(p.says(vocabulary.Paperwork))
	}
	slices.SortStableFunc(columns, func(a, b *profile) int { return cmp.Compare(rank(b), rank(a)) })
	columns = columns[:min(len(columns), timeColumns)]
	slices.SortFunc(columns, func(a, b *profile) int { return a.at - b.at })
	return columns
}

// in gives the moment of a row, in hours from 1970.
func (m *moment) in(row int) float64 {
	hours := m.date[0].in(row).date
	if len(m.date) > 1 {
		year, month, day := m.date[0].in(row), m.date[1].in(row), m.date[2].in(row)
		stamp, err := cell.Layout{Order: cell.YearFirst}.Date(cell.Cell{Text: year.Text + "-" + month.Text + "-" + day.Text})
		if hours = time.Duration(stamp.Wall * 1000).Hours(); err != nil {
			hours = math.NaN()
		}
	}
	if m.clock != nil {
		return 24*math.Floor(hours/24) + m.clock.in(row).clock
	}
	return hours
}

// dateInParts finds a year, a month and a day.
func (g *guesser) dateInParts() []*profile {
	within := func(least, most float64) func(*profile) bool {
		return func(p *profile) bool {
			typical := p.median(func(v *value) float64 { return v.number })
			return typical >= least && typical <= most
		}
	}
	parts := []*profile{
		g.best(vocabulary.Year, within(0, cell.LastYear)),
		g.best(vocabulary.Month, func(p *profile) bool { return p.isText() || within(1, 12)(p) }),
		g.best(vocabulary.Day, within(1, 31)),
	}
	if slices.Contains(parts, nil) {
		return nil
	}
	return parts
}

// isRegular reports whether the rows come at fixed steps, as a sensor's do.
func (m *moment) isRegular() bool {
	const leastSteps = 20
	var steps []float64
	for row := 1; row < min(len(m.date[0].rows), comparedRows); row++ {
		if step := math.Round(3600 * (m.in(row) - m.in(row-1))); step != 0 {
			steps = append(steps, step)
		}
	}
	count, typical := len(steps), median(slices.Clone(steps))
	return count >= leastSteps &&
		10*len(slices.DeleteFunc(steps, func(step float64) bool { return step == typical })) <= count
}

// isClock tells times of day from lengths such as 1:30, which are mostly short or are headed as such.
func (p *profile) isClock() bool {
	isEnd := p.says(vocabulary.Start, vocabulary.End) || vocabulary.Start.IsSystemHeader(p.header)
	if !p.varies() || (!isEnd && p.says(vocabulary.Duration) && !vocabulary.Moment.IsAllOf(p.header)) {
		return false
	}
	// Only the header can make a time of day of a number, such as 6.15, 0615 or a workbook's 0.26.
	if p.isNumber() {
		return isEnd && !slices.ContainsFunc(p.values[1:], func(v value) bool { return math.IsNaN(v.clock) })
	}
	const dawn = 5
	return p.mostly(p.clocks) && (isEnd || !p.says(vocabulary.Duration) && p.filled < 5 ||
		p.median(func(v *value) float64 { return v.clock }) >= dawn)
}
