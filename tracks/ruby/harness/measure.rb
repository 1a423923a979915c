# Times a call, for the harnesses of benchmarks and of calls.
module XrBench
  QUICK_NS = 5_000_000
  SHOWS_OUTPUT = ENV['XR_BENCH_MODE'] == 'output'

  def self.open_report(path)
    @report = File.open(path, 'w:UTF-8')
  end

  def self.report(line)
    @report.puts(line)
    @report.flush
  end

  def self.now(clock = Process::CLOCK_MONOTONIC)
    Process.clock_gettime(clock, :nanosecond)
  end

  def self.time_batch(call, calls)
    start = now
    call.call while (calls -= 1) >= 0
    now - start
  end

  # CPU time leaves out the turns of other processes, but also any sleep. Windows counts it too coarsely.
  def self.time_by_cpu(call, calls)
    before = now(Process::CLOCK_PROCESS_CPUTIME_ID)
    took = time_batch(call, calls)
    Gem.win_platform? ? took : [took, now(Process::CLOCK_PROCESS_CPUTIME_ID) - before].min
  end

  def self.measure(call, allowed, word = 'sample', by_cpu: false)
    calls = 1
    spent = batches = 0
    # A quick case always gets a second call, which shows whether it can be repeated.
    while spent < (batches < 2 ? [allowed, QUICK_NS].max : allowed)
      took = by_cpu ? time_by_cpu(call, calls) : time_batch(call, calls)
      @report.puts("#{word} #{calls} #{took}")
      spent += took
      batches += 1
      calls *= 2 if took < allowed / 20
    end
  end
end
