package compat_test

import (
	"context"
	"testing"
	"time"

	"headframe/analysis"
	"headframe/specs"
	"headframe/specs/dataset" // The names that package analysis exported at 26192f3. Never edit a line of this file to make it compile.
)

func _(v analysis.AlternatingRenewalValues) {
	fields[string](&v.UpFamily, &v.DownFamily, &v.Start)
	fields[analysis.Number](&v.MeanUp, &v.MeanDown, &v.Mission, &v.AvailabilityLimit)
	fields[analysis.Number](&v.MissionLimit, &v.VarianceSlope, &v.Slope, &v.FailuresIntercept)
	fields[analysis.Number](&v.RepairsIntercept)
	fields[[]analysis.Number](&v.At, &v.CalendarDays, &v.Availability, &v.Failures)
	fields[[]analysis.Number](&v.Repairs, &v.MissionReliability, &v.Covariance, &v.DowntimeMean)
	fields[[]analysis.Number](&v.DowntimeVariance, &v.DowntimeP95, &v.DowntimeP95Beta, &v.DowntimeP95Normal)
	fields[[]analysis.Number](&v.DowntimeLower, &v.DowntimeUpper)
	fields[bool](&v.Predictive)
	method[func() analysis.StateCurves](v.Curves)
	method[func(int) analysis.DowntimeCurves](v.Distribution)
}

func _(v analysis.AvailabilityValues) {
	fields[int](&v.Cycles)
	fields[analysis.Number](&v.NextCycles, &v.NextTime, &v.MeanUp, &v.MeanDown)
	fields[analysis.Number](&v.Availability, &v.Lower, &v.Upper, &v.LowerOneSided)
	fields[analysis.Number](&v.UpperOneSided, &v.W, &v.WApprox, &v.ShapeUp)
	fields[analysis.Number](&v.ShapeDown, &v.Actual, &v.Delta)
}

func _(v analysis.CauseValues) {
	fields[int](&v.Failures)
	fields[analysis.Number](&v.FailureShare, &v.DownTime, &v.Share, &v.CumulativeShare)
	fields[analysis.Number](&v.MTTR, &v.Cost, &v.MTTRLimit, &v.FailuresLimit)
	fields[analysis.Number](&v.MachineShare)
	fields[string](&v.Machine)
	fields[bool](&v.Unspecified)
}

func _(v analysis.Change) {
	fields[string](&v.Subject, &v.Measure)
	fields[analysis.Number](&v.Before, &v.Now, &v.P, &v.PAdjusted)
	fields[int](&v.FailuresBefore, &v.FailuresNow)
	fields[analysis.Direction](&v.Direction)
}

var _ func(*specs.Study, []*dataset.Data) error = analysis.Check

func _(v analysis.Comparison) {
	fields[string](&v.Dataset)
	fields[time.Time](&v.From, &v.To)
	fields[bool](&v.Overlaps, &v.Incomplete)
	fields[[]string](&v.Added, &v.Gone)
	fields[[]analysis.Change](&v.Changes)
	fields[[]analysis.Score](&v.Scores)
}

func _(v analysis.CountCurves) {
	fields[[]float64](&v.Times, &v.Mean, &v.Variance)
	fields[[5][]float64](&v.AtLeast, &v.Density, &v.Exactly)
}

func _(v analysis.CountDistribution) {
	fields[[]float64](&v.Counts, &v.Exactly, &v.AtMost, &v.NormalExactly)
	fields[[]float64](&v.NormalAtMost)
	fields[float64](&v.Stride)
}

func _(v analysis.Course) {
	fields[[]float64](&v.Age, &v.Mean, &v.Lower, &v.Upper)
}

func _(v analysis.Day) {
	fields[time.Time](&v.Time)
	method[func() ([]byte, error)](v.MarshalJSON)
	method[func([]byte) error](v.UnmarshalJSON)
}

func _(v analysis.Direction) {
	fields[string]((*string)(&v))
}

func _(v analysis.DowntimeCurves) {
	fields[[]float64](&v.Downtimes, &v.Exact, &v.Beta, &v.Normal)
}

func _(v analysis.FitValues) {
	fields[int](&v.N, &v.Failures, &v.Zeros)
	fields[analysis.Number](&v.Shape, &v.ShapeLower, &v.ShapeUpper, &v.Rate)
	fields[analysis.Number](&v.RateLower, &v.RateUpper, &v.Scale, &v.ScaleLower)
	fields[analysis.Number](&v.ScaleUpper, &v.Mu, &v.MuLower, &v.MuUpper)
	fields[analysis.Number](&v.Sigma, &v.SigmaLower, &v.SigmaUpper, &v.MomentShape)
	fields[analysis.Number](&v.MomentRate, &v.Mean, &v.MeanLower, &v.MeanUpper)
	fields[analysis.Number](&v.SD, &v.Mode, &v.LogLik, &v.AICc)
	fields[analysis.Number](&v.KS, &v.P)
	method[func(float64) float64](v.Density)
	method[func(float64) float64](v.Share)
	method[func(float64) float64](v.Quantile)
	method[func() ([]float64, []float64)](v.Empirical)
}

func _(v analysis.LimitCheck) {
	fields[string](&v.Dataset, &v.Subject, &v.Target)
	fields[analysis.Number](&v.Limit, &v.Actual)
	fields[bool](&v.Broken)
}

func _(v analysis.MCFValues) {
	fields[int](&v.Machines, &v.Failures)
	fields[[]analysis.Number](&v.At, &v.Mean, &v.SE, &v.Lower)
	fields[[]analysis.Number](&v.Upper)
	fields[[]int](&v.Observed)
	fields[func() analysis.Course](&v.Course)
}

func _(v analysis.MemberValues) {
	fields[int](&v.Rank)
	fields[analysis.Number](&v.MeanUp, &v.MeanDown, &v.Availability, &v.Gain)
	fields[analysis.Number](&v.GainTime, &v.GainOutput, &v.GainValue)
}

func _(v analysis.Number) {
	method[func() bool](v.IsZero)
	method[func() float64](v.Float)
	method[func() ([]byte, error)](v.MarshalJSON)
	method[func([]byte) error](v.UnmarshalJSON)
}

func _(v analysis.OddMachine) {
	fields[string](&v.Machine)
	fields[analysis.Direction](&v.Direction)
	fields[analysis.Number](&v.Mean, &v.OthersMean)
}

func _(v analysis.Options) {
	fields[int](&v.Jobs)
	fields[func(step string, done int, total int)](&v.Progress)
}

func _(v analysis.PowerLawValues) {
	fields[int](&v.Machines, &v.Failures)
	fields[analysis.Number](&v.Age, &v.Lambda, &v.Beta, &v.BetaUnbiased)
	fields[analysis.Number](&v.BetaLower, &v.BetaUpper, &v.GapShape, &v.MTBF)
	fields[analysis.Number](&v.MTBFLower, &v.MTBFUpper, &v.AverageMTBF, &v.Statistic)
	fields[analysis.Number](&v.P, &v.NextTime, &v.NextUpTime, &v.Expected)
	fields[analysis.Number](&v.Lower, &v.Upper)
	fields[func(age float64) float64](&v.Cumulative)
	fields[func() analysis.Course](&v.Course)
}

func _(v analysis.Reason) {
	fields[string]((*string)(&v))
}

func _(v analysis.RenewalValues) {
	fields[string](&v.Family, &v.Start)
	fields[bool](&v.WithRepairs)
	fields[analysis.Number](&v.MeanGap, &v.Slope, &v.Intercept, &v.VarianceSlope)
	fields[analysis.Number](&v.VarianceIntercept)
	fields[[]analysis.Number](&v.At, &v.Expected, &v.Variance, &v.Density)
	fields[[]analysis.Number](&v.PNone, &v.Lower, &v.Upper, &v.NormalLower)
	fields[[]analysis.Number](&v.NormalUpper, &v.PredictiveLower, &v.PredictiveUpper)
	method[func(float64) analysis.CountCurves](v.Curves)
	method[func(float64) analysis.CountDistribution](v.Distribution)
}

func _(v analysis.RescueChoice) {
	fields[int](&v.Units)
	fields[analysis.Number](&v.Best, &v.Predictive, &v.Observed, &v.IfRandom)
}

func _(v analysis.RescueUnitsValues) {
	fields[string](&v.Family)
	fields[analysis.Number](&v.Busy, &v.Risk, &v.CalloutsPerYear, &v.Units)
	fields[analysis.Number](&v.ShortagesPerYear, &v.UnitsRule, &v.PredictiveUnits, &v.ObservedUnits)
	fields[analysis.Number](&v.UnitsIfRandom, &v.Recommended, &v.UnitsToBeSafe)
	fields[[]analysis.Number](&v.PAllBusy, &v.PredictivePAllBusy, &v.ObservedPAllBusy)
	fields[int](&v.MostAtOnce)
	fields[[]analysis.RescueChoice](&v.Choices)
}

func _(v analysis.Result) {
	fields[string](&v.Subject, &v.Method)
	fields[specs.Series](&v.Series)
	fields[analysis.Status](&v.Status)
	fields[analysis.Verdict](&v.Verdict)
	fields[bool](&v.Chosen)
	fields[analysis.Values](&v.Values)
	fields[[]analysis.Warning](&v.Warnings)
	fields[[]*dataset.Machine](&v.Machines)
	method[func() *analysis.TestValues](v.Test)
	method[func() bool](v.Usable)
	method[func(analysis.Reason) (analysis.Warning, bool)](v.Warning)
}

func _(v analysis.Results) {
	fields[*specs.Study](&v.Study)
	fields[[]*dataset.Data](&v.Data)
	fields[[]analysis.Step](&v.Steps)
	fields[[]analysis.LimitCheck](&v.Limits)
	fields[[]analysis.Comparison](&v.Comparisons)
	method[func(*dataset.Data) (time.Time, time.Time, bool)](v.Dates)
	method[func() bool](v.LimitBroken)
	method[func() bool](v.Failed)
}

func _(v analysis.RopeCurves) {
	fields[[]float64](&v.Cycles, &v.Survival, &v.Density, &v.Faster)
	fields[[]float64](&v.Slower, &v.Trend, &v.Scatter)
	fields[analysis.WearBand](&v.Counts)
	fields[float64](&v.CountLower, &v.CountUpper)
}

func _(v analysis.RopeSurge) {
	fields[analysis.Number](&v.SurgeCycles, &v.SurgeBreaks, &v.SurgeExpected)
}

func _(v analysis.RopeSurvival) {
	fields[int](&v.Rank)
	fields[analysis.Number](&v.Cycles, &v.Breaks, &v.SurvivalNow, &v.NextCycles)
	fields[analysis.Number](&v.SurvivalNext, &v.InspectCycles, &v.DiscardCycles, &v.CyclesPerDay)
	fields[analysis.Number](&v.LifeMin, &v.LifeMax, &v.LifeMedian, &v.LifeForecast)
	fields[analysis.Number](&v.LifeLower, &v.LifeUpper, &v.DiscardMean, &v.DiscardSD)
	fields[analysis.Number](&v.InspectBreaks, &v.DiscardBreaks, &v.DiscardCyclesFaster)
	fields[analysis.Day](&v.NextDate, &v.InspectDate, &v.DiscardDate)
	fields[[]analysis.Number](&v.Survival, &v.SurvivalGivenRun, &v.Density, &v.SurvivalForecast)
	fields[[]analysis.Number](&v.SurvivalGivenRunForecast, &v.SurvivalScatter, &v.SurvivalPessimistic)
	fields[analysis.RopeSurge](&v.RopeSurge)
	fields[*dataset.Rope](&v.Rope)
	method[func(float64, float64) analysis.RopeCurves](v.Curves)
	method[func(float64) float64](v.ScatterAt)
	method[func() bool](v.DueBeforeNext)
}

var _ func(context.Context, *specs.Study, []*dataset.Data, analysis.Options) (*analysis.Results, error) = analysis.Run

func _(v analysis.Score) {
	fields[string](&v.Subject, &v.Measure)
	fields[float64](&v.Confidence)
	fields[analysis.Number](&v.Forecast, &v.Lower, &v.Upper, &v.Actual)
	fields[analysis.Number](&v.Delta)
	fields[analysis.Verdict](&v.Verdict)
}

func _(v analysis.StateCurves) {
	fields[[]float64](&v.Times, &v.Availability, &v.Mission, &v.Correlation)
}

func _(v analysis.Status) {
	fields[string]((*string)(&v))
}

func _(v analysis.Step) {
	fields[specs.Step](&v.Spec)
	fields[*dataset.Data](&v.Data)
	fields[float64](&v.Horizon)
	fields[[]analysis.Result](&v.Results)
	method[func() bool](v.Steers)
}

func _(v analysis.SummaryValues) {
	fields[int](&v.Failures)
	fields[analysis.Number](&v.UpTime, &v.DownTime, &v.MTBF, &v.MTBFLower)
	fields[analysis.Number](&v.MTBFUpper, &v.MTTR, &v.MTTRLower, &v.MTTRUpper)
	fields[analysis.Number](&v.Availability, &v.AvailabilityLower, &v.AvailabilityUpper, &v.LongestRepair)
	fields[analysis.Number](&v.Cost, &v.ScheduledTime, &v.PlannedTime, &v.StandbyTime)
	fields[analysis.Number](&v.PhysicalAvailability, &v.MechanicalAvailability, &v.Utilisation)
}

func _(v analysis.SystemValues) {
	fields[int](&v.Machines)
	fields[analysis.Number](&v.Availability, &v.Lower, &v.Upper, &v.NextTime)
	fields[analysis.Number](&v.DownTime, &v.DownTimeLower, &v.DownTimeUpper, &v.LostOutput)
	fields[analysis.Number](&v.LostOutputLower, &v.LostOutputUpper, &v.Cost, &v.CostLower)
	fields[analysis.Number](&v.CostUpper)
	fields[specs.Structure](&v.Structure)
}

func _(v analysis.TestValues) {
	fields[int](&v.N)
	fields[analysis.Number](&v.Statistic, &v.DF, &v.DF2, &v.P)
	fields[analysis.Number](&v.PAdjusted, &v.Estimate, &v.Lower, &v.Upper)
	fields[analysis.Number](&v.Reverse, &v.EarlyMean, &v.LateMean)
	fields[analysis.Direction](&v.Direction)
	fields[[]analysis.OddMachine](&v.Differing)
	fields[func() (x []float64, y []float64)](&v.Plot)
	fields[func() [][]float64](&v.Samples)
}

func _(v analysis.Values) {
	_ = v == nil
}

func _(v analysis.Verdict) {
	fields[string]((*string)(&v))
}

func _(v analysis.Warning) {
	fields[analysis.Reason](&v.Reason)
	fields[[]string](&v.Names)
	fields[specs.Series](&v.Series)
	fields[int](&v.Count)
	fields[float64](&v.Amount, &v.Time)
	fields[string](&v.Detail)
}

func _(v analysis.WearBand) {
	fields[[]float64](&v.Cycles, &v.Lower, &v.Median, &v.Upper)
}

func _(v analysis.WearFit) {
	fields[int](&v.N, &v.LeftOut)
	fields[analysis.Number](&v.A, &v.B, &v.G, &v.Alpha)
	fields[analysis.Number](&v.Beta, &v.Gamma, &v.ASE, &v.BSE)
	fields[analysis.Number](&v.GSE, &v.AlphaSE, &v.BetaSE, &v.GammaSE)
	fields[analysis.Number](&v.RMSE, &v.MAE, &v.DurbinWatson, &v.Theta0)
	fields[analysis.Number](&v.Theta1, &v.ZeroMeanP, &v.ConstantVarianceP, &v.NoAutocorrelationP)
	fields[analysis.Number](&v.Misfit, &v.ForecastRMSE)
	fields[analysis.Verdict](&v.ZeroMean, &v.ConstantVariance, &v.NoAutocorrelation)
	fields[bool](&v.BestDescription, &v.BestForecast)
	fields[[]float64](&v.Cycles, &v.Fitted, &v.Residuals)
}

func _(v analysis.WearRecord) {
	fields[int](&v.Inspections)
	fields[analysis.Number](&v.Cycles, &v.Breaks, &v.NextCycles, &v.NextBreaks)
	fields[analysis.Number](&v.NextLower, &v.NextUpper)
	fields[analysis.Day](&v.Date, &v.NextDate)
	fields[analysis.RopeSurge](&v.RopeSurge)
	fields[*dataset.Rope](&v.Rope)
	method[func(float64) analysis.WearBand](v.Forecast)
}

func TestAnalysisKeepsItsConstants(t *testing.T) {
	constant(t, analysis.Acute, analysis.Verdict("acute"))
	constant(t, analysis.AcuteChronic, analysis.Verdict("acute-chronic"))
	constant(t, analysis.All, "all")
	constant(t, analysis.Caution, analysis.Status("caution"))
	constant(t, analysis.Chronic, analysis.Verdict("chronic"))
	constant(t, analysis.DiscardRope, analysis.Verdict("discard"))
	constant(t, analysis.Failed, analysis.Status("failed"))
	constant(t, analysis.HazardFalling, analysis.Direction("hazard-falling"))
	constant(t, analysis.HazardRising, analysis.Direction("hazard-rising"))
	constant(t, analysis.Improving, analysis.Direction("improving"))
	constant(t, analysis.Inside, analysis.Verdict("inside"))
	constant(t, analysis.InspectRope, analysis.Verdict("inspect"))
	constant(t, analysis.KeepRope, analysis.Verdict("keep"))
	constant(t, analysis.Longer, analysis.Direction("longer"))
	constant(t, analysis.MeasureAvailability, "availability")
	constant(t, analysis.MeasureDownTime, "down_time")
	constant(t, analysis.MeasureFailures, "failures")
	constant(t, analysis.MeasureMTBF, "mtbf")
	constant(t, analysis.MeasureMTTR, "mttr")
	constant(t, analysis.Minor, analysis.Verdict("minor"))
	constant(t, analysis.Negative, analysis.Direction("negative"))
	constant(t, analysis.NotRejected, analysis.Verdict("not-rejected"))
	constant(t, analysis.OK, analysis.Status("ok"))
	constant(t, analysis.Outside, analysis.Verdict("outside"))
	constant(t, analysis.Positive, analysis.Direction("positive"))
	constant(t, analysis.ReasonAgeUnknown, analysis.Reason("age-unknown"))
	constant(t, analysis.ReasonAllZero, analysis.Reason("all-zero"))
	constant(t, analysis.ReasonApart, analysis.Reason("apart"))
	constant(t, analysis.ReasonBeyondReach, analysis.Reason("beyond-reach"))
	constant(t, analysis.ReasonBlocksTogether, analysis.Reason("blocks-together"))
	constant(t, analysis.ReasonBrokeDown, analysis.Reason("broke-down"))
	constant(t, analysis.ReasonBursts, analysis.Reason("bursts"))
	constant(t, analysis.ReasonCoarseClock, analysis.Reason("coarse-clock"))
	constant(t, analysis.ReasonComparisonOnly, analysis.Reason("comparison-only"))
	constant(t, analysis.ReasonCurveUndetermined, analysis.Reason("curve-undetermined"))
	constant(t, analysis.ReasonDependent, analysis.Reason("dependent"))
	constant(t, analysis.ReasonDiffering, analysis.Reason("differing"))
	constant(t, analysis.ReasonDiscardEstimated, analysis.Reason("discard-estimated"))
	constant(t, analysis.ReasonExactFit, analysis.Reason("exact-fit"))
	constant(t, analysis.ReasonExponentialityUnchecked, analysis.Reason("exponentiality-unchecked"))
	constant(t, analysis.ReasonFailureAtOrigin, analysis.Reason("failure-at-origin"))
	constant(t, analysis.ReasonFailuresClustered, analysis.Reason("failures-clustered"))
	constant(t, analysis.ReasonFarAhead, analysis.Reason("far-ahead"))
	constant(t, analysis.ReasonFewBreaks, analysis.Reason("few-breaks"))
	constant(t, analysis.ReasonFewFailures, analysis.Reason("few-failures"))
	constant(t, analysis.ReasonFewInspections, analysis.Reason("few-inspections"))
	constant(t, analysis.ReasonFitTakenAsExact, analysis.Reason("fit-taken-as-exact"))
	constant(t, analysis.ReasonGapsPerMachine, analysis.Reason("gaps-per-machine"))
	constant(t, analysis.ReasonHomogeneityUnchecked, analysis.Reason("homogeneity-unchecked"))
	constant(t, analysis.ReasonIndependenceUnchecked, analysis.Reason("independence-unchecked"))
	constant(t, analysis.ReasonLawAsExact, analysis.Reason("law-as-exact"))
	constant(t, analysis.ReasonLawRejected, analysis.Reason("law-rejected"))
	constant(t, analysis.ReasonLeftOut, analysis.Reason("left-out"))
	constant(t, analysis.ReasonLessAccurate, analysis.Reason("less-accurate"))
	constant(t, analysis.ReasonLogShowsMore, analysis.Reason("log-shows-more"))
	constant(t, analysis.ReasonLoneFailure, analysis.Reason("lone-failure"))
	constant(t, analysis.ReasonLongExtrapolation, analysis.Reason("long-extrapolation"))
	constant(t, analysis.ReasonLongRepair, analysis.Reason("long-repair"))
	constant(t, analysis.ReasonMachinesMerged, analysis.Reason("machines-merged"))
	constant(t, analysis.ReasonMachinesSuperposed, analysis.Reason("machines-superposed"))
	constant(t, analysis.ReasonMachinesSurplus, analysis.Reason("machines-surplus"))
	constant(t, analysis.ReasonMachinesUnlisted, analysis.Reason("machines-unlisted"))
	constant(t, analysis.ReasonNeverDown, analysis.Reason("never-down"))
	constant(t, analysis.ReasonNeverFailed, analysis.Reason("never-failed"))
	constant(t, analysis.ReasonNoBreaks, analysis.Reason("no-breaks"))
	constant(t, analysis.ReasonNoCompleteTimes, analysis.Reason("no-complete-times"))
	constant(t, analysis.ReasonNoDiscard, analysis.Reason("no-discard"))
	constant(t, analysis.ReasonNoFailures, analysis.Reason("no-failures"))
	constant(t, analysis.ReasonNoMaximum, analysis.Reason("no-maximum"))
	constant(t, analysis.ReasonNoResamples, analysis.Reason("no-resamples"))
	constant(t, analysis.ReasonNoRisingCurve, analysis.Reason("no-rising-curve"))
	constant(t, analysis.ReasonNoService, analysis.Reason("no-service"))
	constant(t, analysis.ReasonNoVariation, analysis.Reason("no-variation"))
	constant(t, analysis.ReasonNotExponential, analysis.Reason("not-exponential"))
	constant(t, analysis.ReasonNotInvertible, analysis.Reason("not-invertible"))
	constant(t, analysis.ReasonNotRecorded, analysis.Reason("not-recorded"))
	constant(t, analysis.ReasonNotRising, analysis.Reason("not-rising"))
	constant(t, analysis.ReasonOneMachine, analysis.Reason("one-machine"))
	constant(t, analysis.ReasonOnlyTwo, analysis.Reason("only-two"))
	constant(t, analysis.ReasonPartlyBeyondReach, analysis.Reason("partly-beyond-reach"))
	constant(t, analysis.ReasonPastRecord, analysis.Reason("past-record"))
	constant(t, analysis.ReasonPessimistic, analysis.Reason("pessimistic"))
	constant(t, analysis.ReasonPooledAnyway, analysis.Reason("pooled-anyway"))
	constant(t, analysis.ReasonPoorFit, analysis.Reason("poor-fit"))
	constant(t, analysis.ReasonRawOnly, analysis.Reason("raw-only"))
	constant(t, analysis.ReasonRegular, analysis.Reason("regular"))
	constant(t, analysis.ReasonResidualsBiased, analysis.Reason("residuals-biased"))
	constant(t, analysis.ReasonResidualsCorrelated, analysis.Reason("residuals-correlated"))
	constant(t, analysis.ReasonResidualsUnchecked, analysis.Reason("residuals-unchecked"))
	constant(t, analysis.ReasonRopeDiscarded, analysis.Reason("rope-discarded"))
	constant(t, analysis.ReasonScatterAssumed, analysis.Reason("scatter-assumed"))
	constant(t, analysis.ReasonScatterChanges, analysis.Reason("scatter-changes"))
	constant(t, analysis.ReasonShortRecord, analysis.Reason("short-record"))
	constant(t, analysis.ReasonShortRecords, analysis.Reason("short-records"))
	constant(t, analysis.ReasonStartIgnored, analysis.Reason("start-ignored"))
	constant(t, analysis.ReasonStationarityUnchecked, analysis.Reason("stationarity-unchecked"))
	constant(t, analysis.ReasonSurge, analysis.Reason("surge"))
	constant(t, analysis.ReasonTimesMissing, analysis.Reason("times-missing"))
	constant(t, analysis.ReasonTooFew, analysis.Reason("too-few"))
	constant(t, analysis.ReasonTooFewMachines, analysis.Reason("too-few-machines"))
	constant(t, analysis.ReasonTrend, analysis.Reason("trend"))
	constant(t, analysis.ReasonTrendAsExact, analysis.Reason("trend-as-exact"))
	constant(t, analysis.ReasonTrendFollowed, analysis.Reason("trend-followed"))
	constant(t, analysis.ReasonTurnsDown, analysis.Reason("turns-down"))
	constant(t, analysis.ReasonUnderOneCycle, analysis.Reason("under-one-cycle"))
	constant(t, analysis.ReasonUnusedRuns, analysis.Reason("unused-runs"))
	constant(t, analysis.ReasonWaitingAsUp, analysis.Reason("waiting-as-up"))
	constant(t, analysis.ReasonWorsened, analysis.Reason("worsened"))
	constant(t, analysis.ReasonZeros, analysis.Reason("zeros"))
	constant(t, analysis.ReasonZerosLeftOut, analysis.Reason("zeros-left-out"))
	constant(t, analysis.Rejected, analysis.Verdict("rejected"))
	constant(t, analysis.RopeSensitivity, 0.07)
	constant(t, analysis.Rotation, "rotation")
	constant(t, analysis.Shorter, analysis.Direction("shorter"))
	constant(t, analysis.Thinning, "thinning")
	constant(t, analysis.TooFew, analysis.Verdict("too-few"))
	constant(t, analysis.Withheld, analysis.Status("withheld"))
	constant(t, analysis.Worsening, analysis.Direction("worsening"))
}
