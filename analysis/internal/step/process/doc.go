// Package process builds renewal processes from fits or given parameters, and keeps account of their
// numerical accuracy, for the steps that are built on them.
package process
