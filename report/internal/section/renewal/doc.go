// Package renewal has the sections of renewal and alternating-renewal.
//
// Paper B is J. M. Czaplicki, "Model procesu odnowy o skończonym czasie odnowy górniczych maszyn
// wyciągowych". Paper D is "The reliability analysis of mine hoists", a study of 230 Polish hoists whose
// author our copy does not name.
package renewal
