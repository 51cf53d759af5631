// Package screening has the sections of the four tests, and the grid of their verdicts.
package screening
