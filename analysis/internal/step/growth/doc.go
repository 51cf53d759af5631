// Package growth has the steps that follow failures against age: power-law and mcf.
package growth
