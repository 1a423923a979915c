package harness

import xrtime "time"

func xrCPUTime() (xrtime.Duration, bool) { return 0, false }
