package doc

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Complete fills what is missing with forms that belong to no language.
func (w Words) Complete() Words {
	if w.PageOf == nil {
		w.PageOf = func(page, pages int) string { return fmt.Sprintf("%d / %d", page, pages) }
	}
	for _, numbered := range []*func(int) string{&w.SeePage, &w.Table, &w.Figure} {
		if *numbered == nil {
			*numbered = strconv.Itoa
		}
	}
	if w.Number == nil {
		w.Number = func(value float64, decimals int) string { return strconv.FormatFloat(value, 'f', decimals, 64) }
	}
	if w.Month == nil {
		w.Month = func(m time.Month) string { return fmt.Sprintf("%02d", int(m)) }
	}
	w.Cut = cmp.Or(w.Cut, "…")
	w.Notes = cmp.Or(w.Notes, "*")
	w.Lower = cmp.Or(w.Lower, "min")
	w.Upper = cmp.Or(w.Upper, "max")
	return w
}

// DecimalPoint is the sign that Number puts before the decimals. The words must be complete.
func (w Words) DecimalPoint() string { return strings.TrimFunc(w.Number(1.5, 1), unicode.IsDigit) }
