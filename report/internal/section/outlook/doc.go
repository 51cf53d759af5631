// Package outlook ranks, words and draws forecasts, for the sections of the renewal models.
//
// Paper D is "The reliability analysis of mine hoists", a study of 230 Polish hoists whose author our copy
// does not name.
package outlook
