package dataset

import "headframe/specs"

// Guessed is what a file appears to hold, in the terms of a study.
type Guessed struct {
	Kind specs.Kind
	// Columns has the header of every role that was recognised.
	Columns specs.Columns
	// Unit is that of the file's numbers, or empty where no header names one.
	Unit specs.Unit
	// Failures and Standby are set where a column plainly separates breakdowns from other stops.
	Failures, Standby []specs.Filter
	// Sheet is set where a workbook has several that could be meant.
	Sheet string
	// Questions are what the file leaves open.
	Questions []Question
	// Headers are all the file's headers, in order.
	Headers []string
}

// Question is a choice that only the user can make.
type Question struct {
	// Key is the key of the dataset that settles it, such as date_format or columns.start.
	Key string
	// Text asks it in English.
	Text string
	// Choices are values for the key, the likeliest first.
	Choices []string
	// Blocking is set where the study does not run until the key is given.
	Blocking bool
}
