// Package fitting has the section of fit.
package fitting
