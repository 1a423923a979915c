//go:build !windows
// +build !windows

package harness

import (
	xrsyscall "syscall"
	xrtime "time"
)

// xrCPUTime is what the process has used so far, and whether the system counts that finely enough.
func xrCPUTime() (xrtime.Duration, bool) {
	var usage xrsyscall.Rusage
	err := xrsyscall.Getrusage(xrsyscall.RUSAGE_SELF, &usage)
	return xrtime.Duration(usage.Utime.Nano() + usage.Stime.Nano()), err == nil
}
