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

// BenchmarkLoad reads a simulated log of a million rows and a thousand machines.
func BenchmarkLoad(b *testing.B) {
	const rows, machines = 1_000_000, 1000
	random := rand.New(rand.NewPCG(1, 1))
	log := bytes.NewBufferString("machine,group,start,end,cause\n")
	start := time.Date(2016, 1, 1, 0, 0, 0, 0, time.UTC)
	for range rows {
		start = start.Add(time.Duration(random.IntN(440)) * time.Second)
		end, machine := start.Add(time.Duration(1+random.IntN(7200))*time.Second), random.IntN(machines)
		fmt.Fprintf(log, "C%04d,T%d,%s,%s,cause %d\n", machine, machine%10, start.Format(time.DateTime), end.Format(time.DateTime), random.IntN(40))
	}
	path := filepath.Join(b.TempDir(), "log.csv")
	if err := os.WriteFile(path, log.Bytes(), 0o600); err != nil {
		b.Fatal(err)
	}
	study := &specs.Study{Datasets: []specs.Dataset{{Kind: specs.Events, Files: []string{path}}}}
	b.SetBytes(int64(log.Len()))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Load(b.Context(), study); err != nil {
			b.Fatal(err)
		}
	}
}
