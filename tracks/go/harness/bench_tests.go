// Stands in for testing.T, so that a test's body can be timed without the framework around it.
package harness

import (
	xrfmt "fmt"
	xrsort "sort"
	xrtesting "testing"
)

type xrT struct {
	xrtesting.TB
	// onRun, if set, takes a subtest over.
	onRun func(name string, body func(*xrT))
}

const xrFailed = xrSkip("it fails when run alone or repeated")
const xrSkipped = xrSkip("it skips itself")

func xrFail(message string) { panic(xrFailed + xrSkip(": "+message)) }

func (t *xrT) Error(values ...interface{})                 { xrFail(xrfmt.Sprint(values...)) }
func (t *xrT) Errorf(format string, values ...interface{}) { xrFail(xrfmt.Sprintf(format, values...)) }
func (t *xrT) Fatal(values ...interface{})                 { t.Error(values...) }
func (t *xrT) Fatalf(format string, values ...interface{}) { t.Errorf(format, values...) }

func (t *xrT) Fail()                        { panic(xrFailed) }
func (t *xrT) FailNow()                     { panic(xrFailed) }
func (t *xrT) Skip(...interface{})          { panic(xrSkipped) }
func (t *xrT) Skipf(string, ...interface{}) { panic(xrSkipped) }
func (t *xrT) SkipNow()                     { panic(xrSkipped) }
func (t *xrT) Log(...interface{})           {}
func (t *xrT) Logf(string, ...interface{})  {}
func (t *xrT) Helper()                      {}
func (t *xrT) Parallel()                    {}

func (t *xrT) Run(name string, body func(*xrT)) bool {
	if t.onRun != nil {
		t.onRun(name, body)
	} else {
		body(t)
	}
	return true
}

// xrTestCases makes a case of each subtest, or of the test itself if it has none.
func xrTestCases(name string, test func(*xrT), hasSubtests bool) (cases []xrCase) {
	if hasSubtests {
		for _, subtest := range xrSubtests(test) {
			cases = append(cases, xrSubtestCase(name, test, subtest))
		}
	}
	if len(cases) == 0 {
		return []xrCase{{name, false, func(b *xrtesting.B, _ int) { xrRepeat(b, test) }}}
	}
	return cases
}

// The names are sorted, because a table that is a map gives them in another order in every process.
func xrSubtests(test func(*xrT)) (names []string) {
	defer func() {
		recover()
		xrsort.Strings(names)
	}()
	test(&xrT{onRun: func(name string, _ func(*xrT)) { names = append(names, name) }})
	return names
}

func xrSubtestCase(name string, test func(*xrT), subtest string) xrCase {
	return xrCase{name + "/" + subtest, false, func(b *xrtesting.B, _ int) {
		done := false
		test(&xrT{TB: b, onRun: func(found string, body func(*xrT)) {
			if found == subtest && !done {
				done = true
				xrRepeat(b, body)
			}
		}})
	}}
}

func xrRepeat(b *xrtesting.B, body func(*xrT)) {
	t := &xrT{TB: b}
	b.ResetTimer()
	for count := 0; count < b.N; count++ {
		body(t)
	}
	b.StopTimer()
}
