package finding

import (
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/internal/list"
	"headframe/specs/dataset"
)

// records offers the faults of each dataset's records.
func (s *Source) records() {
	reasons := concerns(result.ConcernRecords)
	for _, d := range s.all.Data {
		s.dataset = d.Spec.Name
		// Those that are usual in sound records would crowd out a real finding.
		faults := list.Where(d.Account.Oddities, func(o dataset.Oddity) bool { return !o.Kind.Usual() && !isVeryLong(o) })
		if len(faults) > 0 {
			e := result.Evidence{
				Kind:     evidence.RecordFault,
				Status:   result.Watch,
				Subjects: machinesAtFault(faults),
				Reasons:  reasons,
				Faults:   faults,
			}
			if faults[0].Kind.Falsifies() {
				// The reader must meet it before any finding that rests on the false figures.
				e.Status = result.Act
			}
			s.offer(e)
		}
		s.veryLongStops(d)
		if d.Account.Skipped > 0 {
			s.offer(result.Evidence{Kind: evidence.SkippedRows, Status: result.Watch, Reasons: reasons})
		}
	}
}

func isVeryLong(o dataset.Oddity) bool {
	return o.Kind == dataset.OddLongStoppage || o.Kind == dataset.OddStillOpen
}

// veryLongStops offers the stops of weeks. They are either the period's worst news or entries that were closed late,
// and only the site can say which.
func (s *Source) veryLongStops(d *dataset.Data) {
	faults := list.RankedBy(list.Where(d.Account.Oddities, isVeryLong), func(o dataset.Oddity) float64 { return -o.Length })
	if len(faults) == 0 {
		return
	}
	e := result.Evidence{
		Kind:     evidence.VeryLong,
		Status:   result.Watch,
		Subjects: machinesAtFault(faults),
		Reasons:  concerns(result.ConcernRecords),
		Faults:   faults,
	}
	k := s.stakes(d)
	// A plant's stop is told in the finding on the item that caused it.
	if _, isMachine := k.places[e.Subjects[0]]; isMachine && len(e.Subjects) == 1 && d.Equipment() == nil {
		s.offerAbout(e.Subjects[0], e)
		return
	}
	var stops []stop
	for _, own := range list.GroupedBy(faults, func(o dataset.Oddity) string { return o.Names[0] }) {
		if _, isMachine := k.places[own[0].Names[0]]; isMachine {
			longest := list.RankedBy(stopsOf(k.machine(own[0].Names[0])), func(c stop) float64 { return -c.Down })
			stops = append(stops, list.First(longest, len(own))...)
		}
	}
	if down := downTimeOf(stops); len(e.Subjects) > 1 && down > 0 {
		e.Reasons = append(e.Reasons, result.ConcernDownTime)
		e.Hours = s.hours(down)
		e.Essential = true
		e.Loss = &result.Loss{Share: down / k.down, Stops: len(stops), Down: down}
	}
	s.offer(e)
}

// machinesAtFault names the machines whose own entries look wrong, and All for a fault of the whole log, those with the gravest faults first.
func machinesAtFault(faults []dataset.Oddity) []string {
	var machines []string
	for _, fault := range faults {
		machines = append(machines, fault.Machines...)
		if len(fault.Machines) == 0 {
			machines = append(machines, result.All)
		}
	}
	return list.Distinct(machines, func(name string) string { return name })
}
