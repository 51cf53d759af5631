// Package records has the section on the data: what became of every row, and what looks wrong.
package records
