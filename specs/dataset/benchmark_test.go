package dataset

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"headframe/specs"
)

// BenchmarkLoad reads simulated logs of a million rows and a thousand machines: of stoppages, and of changes of state.
func BenchmarkLoad(b *testing.B) {
	const rows, machines = 1_000_000, 1000
	for _, kind := range []specs.Kind{specs.Events, specs.States} {
		b.Run(string(kind), func(b *testing.B) {
			spec := specs.Dataset{Kind: kind, Files: []string{filepath.Join(b.TempDir(), "log.csv")}}
			log := bytes.NewBufferString("machine,group,start,end,cause\n")
			if kind == specs.States {
				log = bytes.NewBufferString("machine,group,time,state,cause\n")
				spec.Failures = []specs.Filter{{Name: "state", Values: []string{"Down"}}}
				spec.Standby = []specs.Filter{{Name: "state", Values: []string{"Idle"}}}
			}
			random := rand.New(rand.NewPCG(1, 1))
			start := time.Date(2016, 1, 1, 0, 0, 0, 0, time.UTC)
			for range rows {
				start = start.Add(time.Duration(random.IntN(440)) * time.Second)
				last := start.Add(time.Duration(1+random.IntN(7200)) * time.Second).Format(time.DateTime)
				machine := random.IntN(machines)
				if kind == specs.States {
					last = []string{"Ready", "Down", "Idle"}[random.IntN(3)]
				}
				fmt.Fprintf(log, "C%04d,T%d,%s,%s,cause %d\n", machine, machine%10, start.Format(time.DateTime), last,
					random.IntN(40))
			}
			if err := os.WriteFile(spec.Files[0], log.Bytes(), 0o600); err != nil {
				b.Fatal(err)
			}
			b.SetBytes(int64(log.Len()))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Load(b.Context(), &specs.Study{Datasets: []specs.Dataset{spec}}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
