// Package audit sets a period against what was asked of it: the limits of the study, the totals of the last
// audit, and the forecasts of the last audit.
package audit
