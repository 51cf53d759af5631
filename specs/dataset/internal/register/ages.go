package register

import (
	"context"
	"fmt"
	"strings"

	"headframe/specs"
	"headframe/specs/dataset/internal/model"
)

var agesForm = form{
	name:   "ages",
	keys:   []string{"machine", "component", "age", "date"},
	needed: []string{"machine", "component", "age"},
	dates:  []string{"date"},
	times:  []string{"age"},
	most:   100_000,
}

// oldestYears is more than any part runs, so a greater age is in the wrong unit or the wrong column.
const oldestYears = 100

// Ages gives the ages of a dataset's parts in their order, and their file if they have one. Mistakes come back as from Read.
func Ages(ctx context.Context, spec specs.Dataset, log Log) ([]Written[specs.Age], []model.File, error) {
	ages, files, err := read(ctx, spec, log, agesForm, spec.Ages.List, spec.Ages.File, ageOf)
	if err != nil {
		return nil, nil, err
	}
	var problems specs.Problems
	for _, e := range ages {
		switch a := e.Item; {
		case strings.TrimSpace(a.Machine) == "":
			problems = append(problems, e.Problem("machine", "the age names no machine", ""))
		case strings.TrimSpace(a.Component) == "":
			problems = append(problems, e.Problem("component", "the age names no component", ""))
		case a.Age < 0:
			problems = append(problems, e.Problem("age", "the age is below 0", ""))
		case float64(a.Age) > log.Unit.Of(oldestYears, "y"):
			message := fmt.Sprintf("an age of %.10g %s is past the limit of %d years", a.Age, log.Unit, oldestYears)
			problems = append(problems, e.Problem("age", message, "a bare number is in the study's unit"))
		}
	}
	return ages, files, asError(problems)
}

func ageOf(r *row) specs.Age {
	return specs.Age{Machine: r.text("machine"), Component: r.text("component"), Age: r.time("age"), Date: r.moment("date")}
}
