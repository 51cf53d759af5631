// Package repairs has the sections that ask whether repairs hold, and how much wear they undo.
package repairs
