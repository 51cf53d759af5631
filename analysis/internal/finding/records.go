package finding

import (
	"headframe/analysis/result"
	"headframe/internal/evidence"
	"headframe/specs/dataset"
)

// records offers the faults of each dataset's records.
func (s *Source) records() {
	s.section = "data"
	for _, d := range s.all.Data {
		s.dataset = d.Spec.Name
		if odd := d.Account.Oddities; len(odd) > 0 {
			switch odd[0].Kind {
			case dataset.OddNoEntries,
				dataset.OddRepeatedRows,
				dataset.OddRepeatedHour,
				dataset.OddOffShift,
				dataset.OddClassGap:
				// These are usual in sound records, and would crowd out a real finding.
			case dataset.OddAllOutside, dataset.OddEndsEarly, dataset.OddOpenStoppage, dataset.OddUnmatchedValue:
				// These falsify the figures, so the reader must meet them before any finding that rests on those.
				s.offer(result.Evidence{Kind: evidence.RecordFault, Status: result.Act})
			default:
				s.offer(result.Evidence{Kind: evidence.RecordFault, Status: result.Watch})
			}
		}
		if d.Account.Skipped > 0 {
			s.offer(result.Evidence{Kind: evidence.SkippedRows, Status: result.Watch})
		}
	}
}
