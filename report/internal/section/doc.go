// Package section is what every section of the report is made with. A [Builder] collects the blocks of one
// [Section], its headline figures, and the words for the evidence that the analysis found there.
//
// Each subject has a package below this one. They hold words and pictures only: whatever is decided is
// decided in package analysis.
package section
