// Package rescue has the step rescue-units, which sizes a pool of mobile rescue winders.
package rescue
