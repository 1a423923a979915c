// Calls a solution with xr's inputs, in the protocol of `Caller`. Like bench.go, it joins the exercise's package.
package harness

import (
	xrbufio "bufio"
	xrfmt "fmt"
	xrlog "log"
	xros "os"
	xrreflect "reflect"
	xrruntime "runtime"
	xrdebug "runtime/debug"
	xrstrconv "strconv"
	xrstrings "strings"
	xrtime "time"
)

// Go's own limit is a gigabyte, which endless recursion takes seconds to reach.
const xrStackBytes = 256 << 20

// xrQuestion gives an answer, and the error or the `ok` that came with it.
type xrQuestion func() (interface{}, interface{})

// xrCall is one call's code, with variables of its own for the arguments.
type xrCall struct {
	arguments []interface{} // pointers to those variables
	constants map[string]interface{}
	once      bool
	prepare   func() xrQuestion
	repeat    func(calls int)
}

func xrCallsMain(calls []func() xrCall) {
	input, _ := xros.ReadFile(xros.Getenv("XR_CALLS"))
	file, _ := xros.Create(xros.Getenv("XR_REPLIES"))
	replies := xrbufio.NewWriter(file)
	defer replies.Flush()
	oneLine := xrstrings.NewReplacer("\n", " ", "\r", " ")
	write := func(format string, values ...interface{}) {
		replies.WriteString(oneLine.Replace(xrfmt.Sprintf(format, values...)) + "\n")
	}
	jobs := xrstrings.FieldsFunc(string(input), func(character rune) bool { return character == '\n' })
	mode := xros.Getenv("XR_BENCH_MODE")
	if mode != "output" {
		xrDiscard(&xros.Stdout)
		// A job on its own confirms a failure, whose cause the runtime may print.
		if len(jobs) != 1 || xrstrings.SplitN(jobs[0], " ", 3)[1] != "0" {
			xrDiscard(&xros.Stderr)
			xrlog.SetOutput(xros.Stderr)
		}
	}
	if mode == "profile" {
		defer xrStartProfile(write)()
	}
	xrdebug.SetMaxStack(xrStackBytes)

	for _, line := range jobs {
		fields := xrstrings.SplitN(line, " ", 3)
		index, _ := xrstrconv.Atoi(fields[0])
		budget, _ := xrstrconv.ParseInt(fields[1], 10, 64)
		job := xrJob{calls[index](), xrParse(fields[2]), write, replies.Flush}
		fits := job.makeArguments()
		write("start")
		replies.Flush()
		if fits {
			job.run(xrtime.Duration(budget))
		} else {
			write("skip its types cannot hold the input")
		}
		write("end")
	}
}

type xrJob struct {
	xrCall
	input []interface{}
	write func(string, ...interface{})
	flush func() error
}

func (job xrJob) makeArguments() bool {
	for index, pointer := range job.arguments {
		if !xrFill(xrreflect.ValueOf(pointer).Elem(), job.input[index], job.constants) {
			return false
		}
	}
	return true
}

func (job xrJob) run(budget xrtime.Duration) {
	before := xrEncode(job.arguments, job.constants)
	var question xrQuestion
	var taken xrtime.Duration
	outcome := job.outcome(func() (interface{}, interface{}) {
		elapsed := xrStartStopwatch()
		defer func() { taken = elapsed() }()
		question = job.prepare()
		return question()
	})
	job.write("%s", outcome)
	job.flush()
	after := xrEncode(job.arguments, job.constants)
	if after != before {
		job.write("changed %s", after)
	}
	if !xrstrings.HasPrefix(outcome, "answer") {
		return
	}
	if budget > 0 {
		job.write("sample 1 %d", taken.Nanoseconds())
		job.measure(budget, taken, after != before)
	} else if !job.once {
		job.write("again %s", job.outcome(question))
	}
}

func (job xrJob) measure(budget, first xrtime.Duration, changesArguments bool) {
	if first >= budget && (budget == 1 || first >= xrQuick) && xros.Getenv("XR_BENCH_MODE") == "time" {
		return
	}
	defer func() {
		if cause := recover(); cause != nil {
			job.write("skip it panicked when repeated: %v", cause)
		}
	}()
	var before, after xrruntime.MemStats
	start := xrStartStopwatch()
	for calls, batch := 1, 1; start() < budget || batch <= xrLeastBatches; batch++ {
		if changesArguments {
			job.makeArguments()
		}
		xrruntime.ReadMemStats(&before)
		elapsed := xrStartStopwatch()
		job.repeat(calls)
		taken := elapsed()
		xrruntime.ReadMemStats(&after)
		job.write("sample %d %d %d %d", calls, taken.Nanoseconds(), after.Mallocs-before.Mallocs, after.TotalAlloc-before.TotalAlloc)
		if !changesArguments && taken < budget/20 {
			calls *= 4
		}
	}
}

// The result tells the time since. CPU time leaves out the turns of other processes, but also any sleep.
func xrStartStopwatch() func() xrtime.Duration {
	cpuBefore, isFine := xrCPUTime()
	start := xrtime.Now()
	return func() xrtime.Duration {
		wall := xrtime.Since(start)
		// The system rounds CPU time down to microseconds.
		if cpu, _ := xrCPUTime(); isFine && cpu-cpuBefore+2*xrtime.Microsecond < wall {
			return cpu - cpuBefore + 2*xrtime.Microsecond
		}
		return wall
	}
}

func (job xrJob) outcome(question xrQuestion) (line string) {
	defer func() {
		cause := recover()
		if _, isFault := cause.(xrruntime.Error); isFault {
			line = xrfmt.Sprint("crashed panic: ", cause)
		} else if cause != nil {
			line = xrfmt.Sprint("refused panic: ", cause)
		}
	}()
	answer, status := question()
	if status == false {
		return "refused false"
	} else if status != nil && status != true {
		return xrfmt.Sprint("refused error: ", status)
	}
	return "answer " + xrEncodeAnswer(answer, job.constants)
}
