package main

import (
	"context"
	"os"
	"path/filepath"
	"sync"

	"headframe/analysis"
	"headframe/specs"
	"headframe/specs/dataset"
)

// A study runs steps on a simulated log, as headframe would on a file.
type study func(s source, data *dataset.Data) *analysis.Results

// newStudy takes the keys of a study file that follow its one dataset. They are
// constants, so an error in them or in running them stops the program.
func newStudy(keys string) study {
	load := sync.OnceValue(func() *specs.Study {
		folder := must(os.MkdirTemp("", "calibrate"))
		defer func() { check(os.RemoveAll(folder)) }()
		check(os.WriteFile(filepath.Join(folder, "log.csv"), nil, 0o600)) // never read, but it must exist
		path := filepath.Join(folder, "simulated.yaml")
		check(
			os.WriteFile(
				path,
				[]byte("version: 1\nsimulated: true\ndatasets: {log: {kind: events, file: log.csv}}\n"+keys),
				0o600,
			),
		)
		return must(specs.Load(path, specs.Overrides{}))
	})
	return func(s source, data *dataset.Data) *analysis.Results {
		own := *load()
		own.Seed, data.Spec = int(s.rng.Int32()), own.Datasets[0]
		own.NextTime = specs.Time(s.ahead)
		return must(analysis.Run(context.Background(), &own, []*dataset.Data{data}, analysis.Options{Jobs: 1}))
	}
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// firstValues are those of the last step's first result, unless it was withheld.
func firstValues[V analysis.Values](results *analysis.Results) (V, bool) {
	values, ok := results.Steps[len(results.Steps)-1].Results[0].Values.(V)
	return values, ok
}
