# Usage: ruby bench.rb custom FILE, or ruby bench.rb tests FILE...
# Lists cases and yields samples, as src/adapter/bench.ts describes.
require_relative 'site'

module XrBench
  # `prepare` takes a size, and returns the call to time.
  Case = Struct.new(:name, :sized, :prepare)
  QUICK_NS = 5_000_000
  IDLE_NS = 1_000_000
  SHOWS_OUTPUT = ENV['XR_BENCH_MODE'] == 'output'
  REPORT = File.open(ENV.fetch('XR_BENCH_REPORT'), 'w:UTF-8')

  def self.custom_cases(file)
    require File.expand_path(file)
    methods = Object.private_instance_methods(false).grep(/\Abench_/).map { |name| method(name) }
    methods.sort_by(&:source_location).map do |bench|
      sized = bench.arity == 1
      Case.new(bench.name.to_s.delete_prefix('bench_'), sized, ->(size) { sized ? bench.call(size) : bench.call })
    end
  end

  def self.report(line)
    REPORT.puts(line)
    REPORT.flush
  end

  def self.time_batch(call, calls)
    start = Process.clock_gettime(Process::CLOCK_MONOTONIC, :nanosecond)
    call.call while (calls -= 1) >= 0
    Process.clock_gettime(Process::CLOCK_MONOTONIC, :nanosecond) - start
  end

  def self.measure(call, allowed, word = 'sample')
    calls = 1
    spent = batches = 0
    # A quick case always gets a second call, which shows whether it can be repeated.
    while spent < (batches < 2 ? [allowed, QUICK_NS].max : allowed)
      took = time_batch(call, calls)
      REPORT.puts("#{word} #{calls} #{took}")
      spent += took
      batches += 1
      calls *= 2 if took < allowed / 20
    end
  end

  def self.run_job(bench, size, allowed)
    report('start')
    measure(bench.prepare.call(size), allowed)
  rescue Exception => e # A failed assertion is no StandardError.
    report("skip #{e.class}: #{e.message.lines.first&.chomp}")
  ensure
    report('end')
  end

  def self.run(cases, idle)
    cases.each { |bench| report("case #{bench.sized ? 'sized' : 'plain'} #{bench.name}") }
    $stderr.reopen(File::NULL, 'w') unless SHOWS_OUTPUT
    measure(idle, IDLE_NS, 'idle')
    File.foreach(ENV.fetch('XR_BENCH_JOBS')) do |job|
      index, size, allowed = job.split.map(&:to_i)
      run_job(cases.fetch(index), size, allowed)
    end
  end
end

$stdout.reopen(File::NULL, 'w') unless XrBench::SHOWS_OUTPUT
source, *files = ARGV.slice!(0..)
if source == 'tests'
  require_relative 'bench_tests'
  XrBench.run(XrBench.test_cases(files), XrBench.idle_test)
else
  XrBench.run(XrBench.custom_cases(files.first), -> {})
end
$stdout.flush
# Minitest would run the tests on the way out.
exit!(0)
