// Package result is the model of what an audit found. Package analysis fills it in, and package report
// words and draws it.
//
// [Results] holds a [Step] for each step that ran, and each Step holds a [Result] for every subject, series
// and method. A subject is a machine, a group, a cause, a rope, or [All]. The figures of a Result are its
// [Values]: a struct of the step's own, such as [SummaryValues], whose JSON tags are the keys of the
// results file. Every figure is a [Number], which is present or absent and so never NaN.
//
// A Result's [Status] says how far it can be relied on, and its warnings say why. A [Warning] is a [Reason]
// with arguments. Nothing in this package is worded, so that one set of results serves every language.
//
// Results also holds each [LimitCheck], the [Comparison] with the last audit, and the findings. A [Finding]
// is something that a manager should know, with its [Urgency] and the [Evidence] behind it.
//
// Paper A is J. Czaplicki and A. Lutyński, "Predykcja współczynnika gotowości systemów transportu
// ciągłego". Paper B is J. M. Czaplicki, "Model procesu odnowy o skończonym czasie odnowy górniczych maszyn
// wyciągowych". Paper D is "The reliability analysis of mine hoists", a study of 230 Polish hoists whose
// author our copy does not name. Paper E is J. M. Czaplicki, "Pewne uwagi o aproksymacji stochastycznej
// krzywych narastania liczby pęknięć drutów lin nośnych wyciągów szybowych".
package result
