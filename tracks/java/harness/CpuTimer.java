package xr;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.ForkJoinPool;

/** Leaves out the turns of other processes and the waits for the compiler, but also any sleep. */
final class CpuTimer implements Bench.Timer {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    /** Windows counts CPU time too coarsely. */
    private final boolean isFine = threads.isCurrentThreadCpuTimeSupported() && !System.getProperty("os.name").startsWith("Windows");

    @Override
    public long time(Bench.Call call, long calls) throws Throwable {
        long before = isFine ? threads.getCurrentThreadCpuTime() : 0;
        long wall = Bench.time(call, calls);
        long cpu = isFine ? threads.getCurrentThreadCpuTime() - before : wall;
        // A parallel stream works in other threads too.
        return cpu > 0 && ForkJoinPool.commonPool().getPoolSize() == 0 ? Math.min(wall, cpu) : wall;
    }
}
