// Package front assembles page one from the findings and from what the sections offer.
package front
