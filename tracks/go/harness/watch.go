// xr adds this file to each test package. It must compile with any `go` line, and its imports are renamed so that
// they cannot clash with the solution's names.

package harness

import (
	xrfmt "fmt"
	xros "os"
	xrruntime "runtime"
	xrstrings "strings"
	xrtesting "testing"
)

var xrStdout, xrStderr = xros.Stdout, xros.Stderr
var xrReportPath = xros.Getenv("XR_REPORT")

// xrRun sends the testing package's own lines to the report: it keeps the os.Stdout that it finds when it starts.
func xrRun(m *xrtesting.M) int {
	report, err := xros.Create(xrReportPath)
	if err != nil {
		panic(err)
	}
	xros.Stdout = report
	code := m.Run()
	xrfmt.Fprintf(report, "\x16=== END %d\n", code)
	// For --verbose.
	text, _ := xros.ReadFile(xrReportPath)
	xrStdout.WriteString(xrstrings.NewReplacer("\x16", "", "\x0e", "", "\x0f", "").Replace(string(text)))
	return code
}

// xrWatch opens every test. It keeps what the solution prints out of the report and labels it with the test's name.
// The function that it returns fails the test on a panic, which would otherwise end all tests.
func xrWatch(t *xrtesting.T) func() {
	if xros.Stdout.Name() == xrReportPath {
		xros.Stdout, xros.Stderr = xrStderr, xrStderr
	}
	xrfmt.Fprintf(xrStderr, "=== OUTPUT %s\n", t.Name())
	return func() {
		if problem := recover(); problem != nil {
			t.Errorf("xr: panic: %v%s", problem, xrStack())
		}
	}
}

// xrStack lists the solution's frames, or the test's if the panic arose there.
func xrStack() string {
	var callers [12]uintptr
	frames := xrruntime.CallersFrames(callers[:xrruntime.Callers(3, callers[:])])
	stack := ""
	for {
		frame, more := frames.Next()
		if xrstrings.HasSuffix(frame.File, "_test.go") {
			if stack == "" {
				return xrfmt.Sprintf("\nat %s:%d", frame.File, frame.Line)
			}
			return stack
		}
		if !xrstrings.HasPrefix(frame.Function, "runtime.") && !xrstrings.HasPrefix(frame.Function, "testing.") {
			stack += xrfmt.Sprintf("\nat %s (%s:%d)", frame.Function, frame.File, frame.Line)
		}
		if !more {
			return stack
		}
	}
}
