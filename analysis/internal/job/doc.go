// Package job gives a step what it may read: its keys, its subjects with their times, and the earlier
// results.
//
// It is also the only place where verdicts steer models, in steer.go. A step cannot read the verdicts; it
// asks which subjects to model and how to mark each result. With on_violation: adapt,
//
//	a rejection of    makes later models
//	stationarity      leave the machine out of pools, and withhold its forecast   ModelSubjects, Steer
//	homogeneity       take the machines one by one                                ModelSubjects
//	independence      mark the result with caution                                Steer
//	exponentiality    withhold any formula that needs it                          SteerExponential
//
// With on_violation: warn they compute anyway, and mark the result.
//
// Paper A is J. Czaplicki and A. Lutyński, "Predykcja współczynnika gotowości systemów transportu
// ciągłego".
package job
