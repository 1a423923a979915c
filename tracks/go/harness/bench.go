// Speaks xr's benchmark protocol. It joins the exercise's package, so every name carries a prefix,
// and it keeps to the language of the oldest go.mod.
package harness

import (
	xrflag "flag"
	xrfmt "fmt"
	xrlog "log"
	xros "os"
	xrreflect "reflect"
	xrregexp "regexp"
	xrstrings "strings"
	xrtesting "testing"
	xrtime "time"
	xrunsafe "unsafe"
)

const xrMostCalls = 1000000000

// A quick case gets several batches even if a busy machine has used up its time.
const xrLeastBatches = 4
const xrQuick = 10 * xrtime.Millisecond

type xrCase struct {
	name  string
	sized bool
	run   func(b *xrtesting.B, size int)
}

// xrSkip is a panic that carries the reason for leaving a case out.
type xrSkip string

func xrBenchMain(listCases func() []xrCase) {
	jobs, _ := xros.ReadFile(xros.Getenv("XR_BENCH_JOBS"))
	report, _ := xros.Create(xros.Getenv("XR_BENCH_REPORT"))
	write := func(format string, values ...interface{}) {
		xrfmt.Fprintln(report, xrstrings.NewReplacer("\n", " ", "\r", " ").Replace(xrfmt.Sprintf(format, values...)))
	}
	mode := xros.Getenv("XR_BENCH_MODE")
	if mode != "output" {
		xrDiscard(&xros.Stdout)
		xrDiscard(&xros.Stderr)
		xrlog.SetOutput(xros.Stderr)
	}

	cases := listCases()
	for _, c := range cases {
		write("case %s %s", map[bool]string{true: "sized", false: "plain"}[c.sized], c.name)
	}
	if mode == "profile" {
		defer xrStartProfile(write)()
	}
	for _, job := range xrstrings.Split(string(jobs), "\n") {
		var index, size int
		var budget int64
		if _, err := xrfmt.Sscan(job, &index, &size, &budget); err == nil {
			write("start")
			xrSample(cases[index], size, xrtime.Duration(budget), write)
			write("end")
		}
	}
}

// The new file gets the descriptor that was closed, which silences the built-in println too.
func xrDiscard(stream **xros.File) {
	(*stream).Close()
	*stream, _ = xros.OpenFile(xros.DevNull, xros.O_WRONLY, 0)
}

// Every batch starts with a garbage collection, so batches are few and grow in large steps.
func xrSample(c xrCase, size int, budget xrtime.Duration, write func(string, ...interface{})) {
	start := xrtime.Now()
	for calls, batch := 1, 1; ; batch++ {
		result, problem := xrBatch(c, size, calls)
		if problem != "" {
			write("skip %s", problem)
			return
		}
		// The result of sub-benchmarks is their sum for one call.
		scale := float64(calls) / float64(result.N)
		taken := float64(result.T) * scale
		write("sample %d %f %f %f", calls, taken, float64(result.MemAllocs)*scale, float64(result.MemBytes)*scale)
		if xrtime.Since(start) >= budget && (batch >= xrLeastBatches || result.T >= xrQuick) {
			return
		}
		wanted := float64(calls) * float64(budget) / 8 / (taken + 1)
		if wanted > xrMostCalls {
			wanted = xrMostCalls
		}
		if int(wanted) > calls*5/4 {
			calls = int(wanted)
		}
	}
}

func xrBatch(c xrCase, size, calls int) (result xrtesting.BenchmarkResult, problem string) {
	xrflag.Set("test.benchtime", xrfmt.Sprintf("%dx", calls))
	result = xrtesting.Benchmark(func(b *xrtesting.B) {
		failure := xrCatchFailure(b)
		defer func() {
			switch cause := recover().(type) {
			case nil:
				if b.Skipped() {
					problem = "it skips itself"
				} else if b.Failed() {
					problem = failure()
				}
			case xrSkip:
				problem = string(cause)
			default:
				problem = xrfmt.Sprint("it panicked: ", cause)
			}
		}()
		b.ResetTimer()
		c.run(b, size)
	})
	if problem == "" && result.N == 0 {
		problem = "it failed"
	}
	return result, problem
}

// testing.Benchmark throws a benchmark's messages away, and has no way to ask for them but its private fields.
func xrCatchFailure(b *xrtesting.B) (describe func() string) {
	fields := xrreflect.ValueOf(b).Elem()
	written := new(xrstrings.Builder)
	if w := fields.FieldByName("w"); w.IsValid() && xrreflect.TypeOf(written).AssignableTo(w.Type()) {
		xrreflect.NewAt(w.Type(), xrunsafe.Pointer(w.UnsafeAddr())).Elem().Set(xrreflect.ValueOf(written))
	}
	return func() string {
		if output := fields.FieldByName("output"); output.Kind() == xrreflect.Slice {
			written.Write(output.Bytes())
		}
		messages := xrregexp.MustCompile(`\.go:\d+: (.+)`).FindAllStringSubmatch(written.String(), -1)
		if len(messages) == 0 {
			return "it failed"
		}
		return "it failed: " + messages[len(messages)-1][1]
	}
}
