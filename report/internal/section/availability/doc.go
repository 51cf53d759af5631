// Package availability has the section of the step of that name.
package availability
