package job

import (
	"slices"

	"headframe/analysis/result"
	"headframe/specs"
	"headframe/specs/dataset"
)

// fitKey finds a subject's fits. Within one step a machine is in one subject, so the first machine is enough.
type fitKey struct {
	first  *dataset.Machine
	series specs.Series
}

func keyOf(machines []*dataset.Machine, series specs.Series) fitKey {
	if len(machines) == 0 {
		return fitKey{series: series}
	}
	return fitKey{machines[0], series}
}

// indexFits gives, for each step that fitted something, the results of each subject and series.
func indexFits(steps []result.Step) []map[fitKey][]*result.Result {
	var indexes []map[fitKey][]*result.Result
	for _, step := range steps {
		index := map[fitKey][]*result.Result{}
		for i := range step.Results {
			r := &step.Results[i]
			if _, isFit := r.Values.(*result.FitValues); isFit {
				key := keyOf(r.Machines, r.Series)
				index[key] = append(index[key], r)
			}
		}
		if len(index) > 0 {
			indexes = append(indexes, index)
		}
	}
	return indexes
}

// EarlierFits gives the latest fit step's results for the same machines and series.
func (j *Job) EarlierFits(s *Subject, series specs.Series) (fits []result.Result) {
	for _, index := range slices.Backward(j.fits()) {
		if found := index[keyOf(s.Machines, series)]; len(found) > 0 && slices.Equal(found[0].Machines, s.Machines) {
			for _, r := range found {
				fits = append(fits, *r)
			}
			break
		}
	}
	return fits
}
