# Usage: ruby bench.rb custom FILE, or ruby bench.rb tests FILE...
# Lists cases and yields samples, as src/adapter/bench.ts describes.
require_relative 'measure'
require_relative 'site'

module XrBench
  # `prepare` takes a size, and returns the call to time.
  Case = Struct.new(:name, :sized, :prepare)
  IDLE_NS = 1_000_000

  def self.custom_cases(file)
    require File.expand_path(file)
    methods = Object.private_instance_methods(false).grep(/\Abench_/).map { |name| method(name) }
    methods.sort_by(&:source_location).map do |bench|
      sized = bench.arity == 1
      Case.new(bench.name.to_s.delete_prefix('bench_'), sized, ->(size) { sized ? bench.call(size) : bench.call })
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

XrBench.open_report(ENV.fetch('XR_BENCH_REPORT'))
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
