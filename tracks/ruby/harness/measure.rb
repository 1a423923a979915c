# Times a call, for the harnesses of benchmarks and of calls.
module XrBench
  QUICK_NS = 5_000_000
  STATUS_FILE = '/proc/self/status'.freeze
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

  # Only Linux tells how often a process has waited.
  def self.count_waits
    File.read(STATUS_FILE)[/^voluntary_ctxt_switches:.*/] if File.readable?(STATUS_FILE)
  end

  # CPU time leaves out the turns of other processes. It serves unless the calls waited for something.
  def self.time_calls(call, calls)
    waits = count_waits
    before = now(Process::CLOCK_PROCESS_CPUTIME_ID)
    took = time_batch(call, calls)
    used = now(Process::CLOCK_PROCESS_CPUTIME_ID) - before
    !Gem.win_platform? && count_waits == waits ? [took, used].min : took
  end

  def self.measure(call, allowed, word = 'sample')
    calls = 1
    spent = batches = 0
    # A quick case always gets a second call, which shows whether it can be repeated.
    while spent < (batches < 2 ? [allowed, QUICK_NS].max : allowed)
      took = time_calls(call, calls)
      @report.puts("#{word} #{calls} #{took}")
      spent += took
      batches += 1
      calls *= 2 if took < allowed / 20
    end
  end
end
