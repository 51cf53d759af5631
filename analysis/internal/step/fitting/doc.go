// Package fitting has the step fit, and gives later models the distributions that it chose.
package fitting
