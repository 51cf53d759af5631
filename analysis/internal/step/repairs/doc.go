// Package repairs has the steps that ask whether repairs hold: repeats, which counts the failures that
// soon follow a repair, and imperfect-repair, which estimates how much wear a repair undoes.
package repairs
