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

  def self.now
    Process.clock_gettime(Process::CLOCK_MONOTONIC, :nanosecond)
  end

  def self.time_batch(call, calls)
    start = now
    call.call while (calls -= 1) >= 0
    now - start
  end

  def self.measure(call, allowed, word = 'sample')
    calls = 1
    spent = batches = 0
    # A quick case always gets a second call, which shows whether it can be repeated.
    while spent < (batches < 2 ? [allowed, QUICK_NS].max : allowed)
      took = time_batch(call, calls)
      @report.puts("#{word} #{calls} #{took}")
      spent += took
      batches += 1
      calls *= 2 if took < allowed / 20
    end
  end
end
