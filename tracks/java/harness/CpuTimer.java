package xr;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** CPU time leaves out the turns of other processes. It serves unless the calls wait, or work in other threads. */
final class CpuTimer {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    /** Windows counts CPU time too coarsely. */
    private static final boolean IS_FINE =
        THREADS.isCurrentThreadCpuTimeSupported() && !System.getProperty("os.name").startsWith("Windows");
    private static final long THREADS_AT_START = THREADS.getTotalStartedThreadCount();

    static long time(Bench.Call call, long calls) throws Throwable {
        if (!IS_FINE) {
            return Bench.time(call, calls);
        }
        long waits = countWaits();
        long before = THREADS.getCurrentThreadCpuTime();
        long wall = Bench.time(call, calls);
        long cpu = THREADS.getCurrentThreadCpuTime() - before;
        boolean isAlone = countWaits() == waits && THREADS.getTotalStartedThreadCount() == THREADS_AT_START;
        return isAlone && cpu > 0 ? Math.min(wall, cpu) : wall;
    }

    private static long countWaits() {
        return THREADS.getThreadInfo(Thread.currentThread().getId()).getWaitedCount();
    }
}
