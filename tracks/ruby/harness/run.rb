# Usage: ruby run.rb TEST_FILE... -- MINITEST_ARGUMENT...
# Runs every test, and reports each as it starts and ends.
require_relative 'events'
require_relative 'suite'
require_relative 'gems'

module Xr
  def self.explain(failure)
    return describe(failure.error) if failure.is_a?(Minitest::UnexpectedError)

    "#{failure.location.delete_prefix("#{Dir.pwd}/")}: #{failure.message}"
  end

  module Reported
    def run
      title = Xr.title(self.class, name)
      Xr.announce('start', title)
      result = super
      status = { '.' => 'pass', 'F' => 'fail', 'S' => 'skip' }.fetch(result.result_code, 'error')
      Xr.announce(status, title, result.failures.map { |failure| Xr.explain(failure) }.join("\n"), result.time)
      result
    end
  end

  def self.load_tests(files)
    files.each { |file| require File.expand_path(file) }
  rescue SystemExit
    warn 'The solution called exit while it was being loaded.'
    exit!(1)
  rescue ScriptError, StandardError, SystemStackError => e
    emit(event: 'load-error', name: '', message: describe(e))
    warn describe(e)
    exit!(1)
  end

  def self.declare_tests
    test_classes.each do |tests|
      tests.runnable_methods.each do |method|
        file, line = tests.instance_method(method).source_location
        emit(event: 'declare', name: title(tests, method), file: file, line: line)
      end
    end
  end
end

$stdout.sync = true
$stderr.reopen($stdout)
Minitest::Test.prepend(Xr::Reported)
Xr.load_tests(ARGV.shift(ARGV.index('--') + 1)[0...-1])
Xr.declare_tests
