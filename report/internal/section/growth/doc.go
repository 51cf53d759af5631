// Package growth has the sections of power-law and mcf.
package growth
