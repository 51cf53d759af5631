// Package analysis runs the steps of a study: records in, typed results out.
//
// [Run] takes a study from package specs and its records from package dataset. It judges the limits,
// compares the records with the last audit, runs each step in order, and collects the findings. [Check]
// finds the mistakes that show only against the data, without running anything.
//
// The order of the steps matters, because the verdicts of earlier tests steer later models: they decide
// which machines are pooled, and which forecasts are marked or withheld. A step that breaks down gives a
// failed result and costs the others nothing. Results depend on the study's seed, and never on the number
// of cores.
//
// What Run returns is defined in package result. The types and constants of the same names here are aliases
// of those.
package analysis
