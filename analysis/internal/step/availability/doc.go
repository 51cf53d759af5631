// Package availability has the step of that name, which predicts availability over the next cycles.
package availability
