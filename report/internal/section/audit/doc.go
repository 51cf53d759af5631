// Package audit has the sections on the limits and on the last audit.
package audit
