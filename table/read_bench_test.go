package table

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// syntheticFleet returns a fleet list of three text and seven number columns.
func syntheticFleet(rows int) *Table {
	random := rand.New(rand.NewPCG(1, 2))
	names, types, codes := make([]string, rows), make([]string, rows), make([]string, rows)
	for i := range rows {
		names[i], types[i], codes[i] = "Ship "+strconv.Itoa(i), []string{"roro", "ropax", "tanker"}[random.IntN(3)], fmt.Sprintf("%08d", i)
	}
	t := New(Texts("name", names), Texts("type", types), Texts("imo", codes))
	for _, c := range []struct {
		name         string
		least, scale float64
	}{{"lane_m", 1000, 1}, {"dwt_t", 5000, 1}, {"lpp_m", 100, 100}, {"breadth_m", 18, 100}, {"draught_m", 5, 100}, {"speed_knots", 12, 10}, {"cb", 0.4, 1000}} {
		values := make([]float64, rows)
		for i := range values {
			values[i] = math.Round(c.least*(1+random.Float64())*c.scale) / c.scale
		}
		t = t.WithColumns(Numbers(c.name, values))
	}
	return t
}

// BenchmarkRead shows time and memory at two sizes, and pandas' time on the same CSV file.
func BenchmarkRead(b *testing.B) {
	for _, format := range []string{"csv", "json", "xlsx"} {
		sizes := []int{100_000, 1_000_000}
		if format == "xlsx" {
			sizes = []int{10_000, 100_000}
		}
		for _, rows := range sizes {
			b.Run(fmt.Sprintf("%s/%d", format, rows), func(b *testing.B) {
				path := filepath.Join(b.TempDir(), "fleet."+format)
				syntheticFleet(rows).Save(path)
				b.Run("navarch", func(b *testing.B) {
					b.ReportAllocs()
					for b.Loop() {
						if t := Read(path); t.Len() != rows {
							b.Fatal(t.Len(), t.Err())
						}
					}
				})
				if format == "csv" {
					b.Run("pandas", func(b *testing.B) { benchmarkPandas(b, path) })
				}
			})
		}
	}
}

// benchmarkPandas reports the best of three reads, leaving out Python's start.
func benchmarkPandas(b *testing.B, path string) {
	const script = "import sys, timeit, pandas; print(min(timeit.repeat(lambda: pandas.read_csv(sys.argv[1]), number=1, repeat=3)))"
	for _, python := range []string{os.Getenv("PYTHON"), "python3", "/usr/bin/python3"} {
		out, _ := exec.Command(python, "-c", script, path).Output()
		if seconds, err := strconv.ParseFloat(strings.TrimSpace(string(out)), 64); err == nil {
			b.ReportMetric(seconds*1e9, "ns/op")
			return
		}
	}
	b.Skip("no Python with pandas; set PYTHON to one")
}

func BenchmarkWrite(b *testing.B) {
	fleet := syntheticFleet(100_000)
	for _, format := range dataFormats {
		b.Run(format, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := fleet.Write(io.Discard, format); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
