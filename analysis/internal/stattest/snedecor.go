package stattest

// Snedecor asks whether the hazard differs between short and long times. The
// statistic is the mean time on test between the first r = ⌊d/2⌋ of d failures,
// over that between the rest; unfinished times count. For exponential times it is
// F with 2r and 2(d-r) degrees of freedom. It is large if the hazard rises.
func Snedecor(s *Sample, o Options) (Result, error) {
	if err := s.check(minExponential); err != nil {
		return Result{}, err
	}
	at, _ := s.timeOnTest()
	d := len(at)
	early, late := at[d/2-1], at[d-1]-at[d/2-1]
	if late == 0 {
		return Result{}, ErrNoVariation
	}
	a, b := float64(d/2), float64(d-d/2)
	t := betaTails(a, b, early, late)
	r := newResult(d, (early/a)/(late/b), t.p(o.Alternative), Exact)
	r.DF, r.DF2 = 2*a, 2*b
	r.Direction = bySign(t.lower-t.upper, HazardRising, HazardFalling)
	return r, nil
}
