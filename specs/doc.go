// Package specs reads and validates study files.
//
// [Load] reads a YAML file, applies any [Overrides], and gives a [Study] with every default filled in and
// every time in the study's [Unit]. A Study names its records, each a [Dataset], and its analyses, each a
// [Step]. Package dataset reads the records, and package analysis runs the steps.
//
// Mistakes come back all together as [Problems], each with its file, line and a hint. Every part of a study
// keeps its [Origin], so that later stages can point to the line of a mistake that only the data reveal.
//
// The struct tags in this package are the one definition of the format: the validator and the JSON Schema
// are both derived from them.
package specs
