// Package parts has the steps that go from a record of replacements to decisions about parts:
// component-life, replacement and spares.
//
// All three divide a dataset into the same parts. In an event log a part is a component in the machines
// of one group. In durations it is a mode of failure, or all modes together.
package parts
