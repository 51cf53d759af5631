package fit

// Step is a corner of an empirical distribution: the share of times that had ended by Time.
type Step struct{ Time, Share float64 }

// Empirical gives the Kaplan-Meier estimate of the distribution function, with one step for each
// distinct failure time. Without censoring that is the plain share of times. A histogram has a
// step at each finite class edge. A time censored at a failure's time counts as the longer.
func (s *Sample) Empirical() []Step {
	times, shares := s.tables().stairTimes, s.tables().stairShares
	var steps []Step
	if s.Zeros() > 0 {
		steps = append(steps, Step{0, shares[0]})
	}
	for i, time := range times {
		if i+1 == len(times) || times[i+1] != time {
			steps = append(steps, Step{time, shares[i+1]})
		}
	}
	return steps
}

// staircase gives the empirical distribution as shares[i] before times[i] and shares[i+1] after.
func (s *Sample) staircase() (times, shares []float64) {
	if s.histogram {
		shares = make([]float64, 1, len(s.classes))
		ended := 0
		for _, c := range s.classes[:len(s.classes)-1] {
			ended += c.Count
			times = append(times, c.To)
			shares = append(shares, float64(ended)/float64(max(s.failures, 1)))
		}
		return times, shares
	}
	shares = make([]float64, len(s.exact)+1)
	// Each time still running holds an equal part of the share that has not ended.
	part := 1 / float64(max(s.N(), 1))
	shares[0] = float64(s.Zeros()) * part
	censored := s.censored
	for i, time := range s.exact {
		for len(censored) > 0 && censored[0] < time {
			censored = censored[1:]
			part = (1 - shares[i]) / float64(len(s.exact)-i+len(censored))
		}
		shares[i+1] = min(shares[i]+part, 1)
	}
	return s.exact, shares
}
