// Package parts has the sections about parts: how long they last, when to replace them and how many to stock.
// They are written for a manager, so each gives its decision first and names no test.
package parts
