package analysis

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"headframe/analysis/internal/growth"
	"headframe/specs"
)

// PowerLawValues describe failures that come ever faster or slower: Lambda·t^Beta of them by the age t, in up time.
type PowerLawValues struct {
	// Machines and Failures are absent for given parameters.
	Machines     int    `json:"machines,omitempty"`
	Failures     int    `json:"failures,omitempty"`
	Age          Number `json:"age,omitzero"`
	Lambda       Number `json:"lambda,omitzero"`
	Beta         Number `json:"beta,omitzero"`
	BetaUnbiased Number `json:"beta_unbiased,omitzero"`
	BetaLower    Number `json:"beta_lower,omitzero"`
	BetaUpper    Number `json:"beta_upper,omitzero"`
	// GapShape is the gamma shape of the gaps without their trend; 1 is a Poisson process.
	GapShape Number `json:"gap_shape,omitzero"`
	// MTBF is the present one, and AverageMTBF that of the whole record.
	MTBF        Number `json:"mtbf,omitzero"`
	MTBFLower   Number `json:"mtbf_lower,omitzero"`
	MTBFUpper   Number `json:"mtbf_upper,omitzero"`
	AverageMTBF Number `json:"mtbf_average,omitzero"`
	// Statistic and P are Cramér and von Mises' test of the law, which the verdict is about.
	Statistic Number `json:"statistic,omitzero"`
	P         Number `json:"p,omitzero"`
	// NextUpTime is the part of NextTime that repairs leave.
	NextTime   Number `json:"next_time,omitzero"`
	NextUpTime Number `json:"next_up_time,omitzero"`
	// Expected, Lower and Upper are the failures in NextTime, of all the machines together.
	Expected Number `json:"expected,omitzero"`
	Lower    Number `json:"lower,omitzero"`
	Upper    Number `json:"upper,omitzero"`

	// Cumulative is the failures that the law expects of a machine by an age.
	Cumulative func(age float64) float64 `json:"-"`
	// Course computes the failures observed. It is nil for given parameters.
	Course func() Course `json:"-"`
}

func (*PowerLawValues) values() {}

// The reasons that power-law gives.
const (
	// ReasonLawRejected marks a forecast from a power law that the failures do not follow.
	ReasonLawRejected Reason = "law-rejected"
	// ReasonBursts and ReasonRegular mark gaps whose shape is below or above 1.
	ReasonBursts  Reason = "bursts"
	ReasonRegular Reason = "regular"
	// ReasonLongExtrapolation marks a forecast that is longer than the record.
	ReasonLongExtrapolation Reason = "long-extrapolation"
	// ReasonLawAsExact marks an interval that takes given parameters as exact.
	ReasonLawAsExact Reason = "law-as-exact"
	// ReasonShortRecords marks a pool of short records whose gaps are not exponential.
	ReasonShortRecords Reason = "short-records"
)

// shortRecord is the failures per machine below which gaps that are not exponential bend a pool's
// curve: each machine's first gaps then come sooner or later than its long-run rate has them.
const shortRecord = 20

// runPowerLaw forecasts the failures of machines with a trend, for which renewal gives no forecast.
func runPowerLaw(j *job) []Result {
	if j.data == nil {
		return j.eachGiven(j.powerLawOfGiven)
	}
	if results, lacks := j.lacking(specs.Up); lacks {
		return results
	}
	return j.eachSubject(j.powerLawSubjects(), func(s *subject) []Result { return []Result{j.powerLawOf(s)} })
}

// powerLawSubjects keeps machines with a trend in their pools, since the trend is what is being
// modelled. The standard audit takes only those machines.
func (j *job) powerLawSubjects() []*subject {
	var subjects []*subject
	for _, s := range j.fleet.subjects(cmp.Or(j.spec.By, "machine")) {
		switch trending, _ := j.verdicts.rejected(stationarity, s.machines, specs.Up); {
		case j.spec.Standard && len(trending) == 0:
		case j.adapts() && j.verdicts.differ(s.machines):
			for _, member := range s.members {
				apart := *member
				apart.apartFrom = s.name
				subjects = append(subjects, &apart)
			}
		default:
			subjects = append(subjects, s)
		}
	}
	return subjects
}

func (j *job) powerLawOfGiven(g specs.Given) []Result {
	cumulative := func(age float64) float64 { return g.Lambda * math.Pow(age, g.Beta) }
	age, ahead := float64(g.Age), j.horizon()
	expected := cumulative(age+ahead) - cumulative(age)
	count := growth.PredictKnown(expected, j.spec.Confidence)
	v := &PowerLawValues{
		Age: num(age), Lambda: num(g.Lambda), Beta: num(g.Beta), Cumulative: cumulative,
		MTBF: num(age / (g.Beta * cumulative(age))), NextTime: num(ahead), NextUpTime: num(ahead),
		Expected: num(expected), Lower: num(count.Lower), Upper: num(count.Upper),
	}
	return []Result{Result{Subject: g.Name, Status: OK, Values: v}.noted(Warning{Reason: ReasonLawAsExact})}
}

// fitPowerLaw gives a result that is not Usable if there is no law.
func (j *job) fitPowerLaw(r Result) (growth.PowerLaw, []growth.History, Result) {
	histories, r := j.histories(r)
	r = dropOrigins(histories, r)
	law, err := growth.FitPowerLaw(histories, j.data.UpResolution)
	switch {
	case errors.Is(err, growth.ErrTooFew):
		return law, nil, r.withheld(Warning{Reason: ReasonTooFew, Count: max(1, growth.FewestFailures-failuresIn(histories))})
	case err != nil:
		return law, nil, r.withheld(Warning{Reason: ReasonNoMaximum})
	}
	doubted, _ := j.verdicts.rejected(exponentiality, r.Machines, specs.Up)
	return law.Scatter(len(doubted) > 0), histories, r
}

func (j *job) powerLawOf(s *subject) Result {
	r := j.steer(s)
	r.Warnings = slices.DeleteFunc(r.Warnings, func(w Warning) bool { return w.Reason == ReasonStationarityUnchecked })
	law, histories, r := j.fitPowerLaw(r)
	if !r.Usable() {
		return r
	}
	v := j.powerLawValues(law, totalsOf(s.machines, j.data.Spec.Kind))
	confidence := j.spec.Confidence
	v.Machines, v.Course = len(histories), func() Course { return courseOf(growth.NewMCF(histories), confidence) }
	r.Values = v
	switch {
	case law.Shape < 1:
		r = r.noted(Warning{Reason: ReasonBursts})
	case law.Shape > 1:
		r = r.noted(Warning{Reason: ReasonRegular})
	}
	if law.Shape != 1 && v.Machines > 1 && law.Failures < shortRecord*v.Machines {
		r = r.cautioned(Warning{Reason: ReasonShortRecords})
	}
	if law.Failures < 2*fewFailures {
		r = r.cautioned(Warning{Reason: ReasonFewFailures, Count: law.Failures})
	}
	if v.NextUpTime.Float() > 1.1*law.Age() {
		r = r.cautioned(Warning{Reason: ReasonLongExtrapolation})
	}
	return j.testPowerLaw(law, v, r)
}

func (j *job) powerLawValues(law growth.PowerLaw, t totals) *PowerLawValues {
	upTime := law.UpTimeIn(j.horizon(), t.down/float64(max(t.withDown, 1)))
	beta, mtbf, count := law.BetaBounds(j.spec.Confidence), law.MTBFBounds(j.spec.Confidence), law.Predict(upTime, j.spec.Confidence)
	v := &PowerLawValues{
		Failures: law.Failures, Age: num(law.Age()), GapShape: num(law.Shape), Cumulative: law.Cumulative,
		Beta: num(law.Beta), BetaUnbiased: num(law.UnbiasedBeta()), BetaLower: num(beta.Lower), BetaUpper: num(beta.Upper),
		MTBF: num(law.MTBF()), MTBFLower: num(mtbf.Lower), MTBFUpper: num(mtbf.Upper), AverageMTBF: num(t.up / float64(law.Failures)),
		NextTime: num(j.horizon()), NextUpTime: num(upTime),
		Expected: num(law.Expected(upTime)), Lower: num(count.Lower), Upper: num(count.Upper),
	}
	if lambda := law.Lambda(); lambda > 0 {
		v.Lambda = num(lambda)
	}
	return v
}

func (j *job) testPowerLaw(law growth.PowerLaw, v *PowerLawValues, r Result) Result {
	statistic, p, ok := law.CramerVonMises(j.resamples(growth.DefaultResamples), j.random(r.Subject))
	if !ok {
		r.Verdict = TooFew
		return r
	}
	v.Statistic, v.P = num(statistic), num(p)
	switch {
	case p < j.spec.Alpha:
		r.Verdict = Rejected
		return r.cautioned(Warning{Reason: ReasonLawRejected})
	case !v.P.IsZero():
		r.Verdict = NotRejected
	}
	return r
}
