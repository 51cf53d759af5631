package system

// Limits divide Knights' jack-knife diagram, which sets each cause's failures against its mean
// repair time. With down time D, N failures and Q causes, they are D/N and N/Q.
type Limits struct{ Repair, Failures float64 }

// NewLimits takes the totals over all causes.
func NewLimits(downTime float64, repairs, failures, causes int) Limits {
	return Limits{Repair: downTime / float64(repairs), Failures: float64(failures) / float64(causes)}
}

// Acute reports whether a cause's repairs take longer than the average one. A difference of mere rounding is none.
func (l Limits) Acute(meanRepair float64) bool { return meanRepair > l.Repair*(1+1e-9) }

// Chronic reports whether a cause strikes more often than the average one.
func (l Limits) Chronic(failures int) bool { return float64(failures) > l.Failures }
