//go:build unix

package jupyter

import (
	"fmt"
	"os/exec"
	"slices"
	"testing"
	"time"
)

// peer is a kernel to measure. One client drives both, each as a process of its own.
type peer struct {
	command func(connectionFile string) *exec.Cmd
	cell    string // defines the variable numbered %[1]d and shows a value
}

func besideIPykernel(b *testing.B, measure func(*testing.B, peer)) {
	b.Run("navarch", func(b *testing.B) {
		navarch := navarchCommand(b).Path
		command := func(file string) *exec.Cmd { return jupyterCommand(b, navarch, "kernel", "run", file) }
		measure(b, peer{command, "x%[1]d := %[1]d * 1.5\nx%[1]d + 1"})
	})
	b.Run("ipykernel", func(b *testing.B) {
		python := pythonWith(b, "ipykernel", "python3-ipykernel")
		command := func(file string) *exec.Cmd { return jupyterCommand(b, python, "-m", "ipykernel_launcher", "-f", file) }
		command("") // installs, which is no part of the measurement
		measure(b, peer{command, "x%[1]d = %[1]d * 1.5\nx%[1]d + 1"})
	})
}

// launch returns the time from starting the process to its first kernel_info reply.
func (p peer) launch(b *testing.B) (c *client, took time.Duration, stop func()) {
	to := loopbackConnection(b)
	process := p.command(writeConnection(b, to))
	start := time.Now()
	check(b, process.Start())
	c = connect(b, to)
	c.ask("shell", "kernel_info_request", object{})
	return c, time.Since(start), func() {
		_ = process.Process.Kill()
		_ = process.Wait()
	}
}

func reportMedian(b *testing.B, times []time.Duration, unit string) {
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2].Seconds()*1000, unit)
	b.ReportMetric(0, "ns/op")
}

func BenchmarkKernelStart(b *testing.B) {
	besideIPykernel(b, func(b *testing.B, p peer) {
		var times []time.Duration
		for b.Loop() {
			_, took, stop := p.launch(b)
			stop()
			times = append(times, took)
		}
		reportMedian(b, times, "ms/start")
	})
}

// BenchmarkCellRoundTrip times a cell from its request to both its reply and the idle status:
// the very first, the twenty after it, and the twenty from the 500th on.
func BenchmarkCellRoundTrip(b *testing.B) {
	besideIPykernel(b, func(b *testing.B, p peer) {
		var first, early, late []time.Duration
		for b.Loop() {
			c, _, stop := p.launch(b)
			for len(c.inbox["iopub"]) == 0 { // until the subscription has taken hold
				c.ask("shell", "kernel_info_request", object{})
			}
			times := make([]time.Duration, 519)
			for i := range times {
				start := time.Now()
				outputs := c.run(fmt.Sprintf(p.cell, i))
				times[i] = time.Since(start)
				if len(outputs) != 1 || outputs[0].Type != "execute_result" {
					b.Fatalf("cell %d gave %s", i+1, transcript(outputs))
				}
			}
			stop()
			first, early, late = append(first, times[0]), append(early, times[1:21]...), append(late, times[499:]...)
		}
		reportMedian(b, first, "ms/first-cell")
		reportMedian(b, early, "ms/cell")
		reportMedian(b, late, "ms/500th-cell")
	})
}
