# Usage: ruby calls.rb REQUEST_FILE
# Calls a solution with xr's inputs, as src/adapter/caller.ts describes.
require 'minitest' # A solution may rely on a library that Minitest loads.
require_relative 'site'
require_relative 'gems'
require_relative 'measure'

module XrCalls
  # Ruby raises these by itself. An ArgumentError or a KeyError is left out: solutions let a library refuse for them.
  FAULTS = [
    NameError, TypeError, ZeroDivisionError, RangeError, FrozenError, LocalJumpError, Math::DomainError,
    SystemStackError, NoMemoryError, ScriptError, SystemExit
  ].freeze
  # A shorter call is repeated even if it has used up its time, which shows an answer that is remembered.
  LONG_CALL_NS = 50_000_000

  class Call
    attr_reader :prepare, :whole, :once

    def initialize(described)
      @prepare, @whole = described.values_at('prepare', 'whole').map { |code| TOPLEVEL_BINDING.dup.eval(code) }
      @constants = described['constants'].transform_values { |code| TOPLEVEL_BINDING.eval(code) }
      @types, @once, @predicate = described.values_at('types', 'once', 'isPredicate')
    end

    def arguments(text)
      JSON.parse(text, max_nesting: false).zip(@types).map do |value, type|
        next value.transform_keys(&:to_i) if type == 'int keys'

        value.is_a?(String) ? @constants.fetch(value, value) : value
      end
    end

    def json(value)
      JSON.generate(plain(value), max_nesting: false)
    end

    def outcome
      answer = yield
      "answer #{json(@predicate ? !!answer : answer)}"
    rescue Exception => e # A stack overflow is no StandardError.
      "#{XrCalls.fault?(e) ? 'crashed' : 'refused'} #{e.class}: #{e.message.scrub.lines.first&.chomp}"
    end

    private

    # A value that JSON lacks equals no right answer, and is shown as source code.
    def plain(value)
      return @constants.key(value) if @constants.value?(value)

      case value
      when nil, true, false, Integer then value
      when String then value.dup.force_encoding('UTF-8').scrub
      when Numeric then value.real? && value.finite? ? value.to_f : { xrSource: value.inspect }
      when Hash then value.to_h { |key, item| [key.to_s, plain(item)] }
      when Enumerable then value.to_a.map { |item| plain(item) }
      else { xrSource: value.inspect }
      end
    end
  end

  def self.fault?(error)
    return false if FAULTS.none? { |fault| error.is_a?(fault) }

    place = error.backtrace_locations&.first
    return true if error.is_a?(NameError) || !place || !File.file?(place.path)

    !File.readlines(place.path)[place.lineno - 1].to_s.scrub.match?(/\b(raise|fail)\b/)
  end

  def self.examine(call, text)
    arguments = call.arguments(text)
    question = nil
    XrBench.report('start')
    outcome = call.outcome { (question = call.prepare.call(*arguments)).call }
    XrBench.report(outcome)
    XrBench.report("changed #{call.json(arguments)}") if arguments != call.arguments(text)
    XrBench.report("again #{call.outcome { question.call }}") if outcome.start_with?('answer') && !call.once
  end

  # An enumerator has done no work yet.
  def self.whole_run(call, arguments)
    whole = call.whole.call(*arguments)
    -> { (answer = whole.call).is_a?(Enumerator) ? answer.to_a : answer }
  end

  def self.measure(call, text, allowed)
    arguments = call.arguments(text)
    run = whole_run(call, arguments)
    answer = took = nil
    XrBench.report('start')
    outcome = call.outcome do
      took = XrBench.time_calls(-> { answer = run.call }, 1)
      answer
    end
    XrBench.report(outcome)
    return unless outcome.start_with?('answer')

    XrBench.report("sample 1 #{took}")
    return if allowed == 1
    return measure_afresh(call, text, allowed - took) if arguments != call.arguments(text)

    XrBench.measure(run, allowed) if took < [allowed, LONG_CALL_NS].max
  end

  # Each call gets arguments of its own.
  def self.measure_afresh(call, text, allowed)
    deadline = XrBench.now + allowed
    XrBench.report("sample 1 #{XrBench.time_calls(whole_run(call, call.arguments(text)), 1)}") while XrBench.now < deadline
  end

  def self.load_solution(request)
    request['libraries'].each { |library| require library }
    request['files'].each { |file| require File.expand_path(file) }
    TOPLEVEL_BINDING.eval(request['imports'])
  rescue ScriptError, StandardError => e
    abort "#{e.class}: #{e.message}"
  end

  def self.run(request)
    calls = request['calls'].map { |described| Call.new(described) }
    $stderr.reopen(File::NULL, 'w') unless XrBench::SHOWS_OUTPUT
    File.foreach(ENV.fetch('XR_CALLS'), encoding: 'UTF-8') do |job|
      index, allowed, text = job.split(' ', 3)
      call = calls.fetch(index.to_i)
      allowed == '0' ? examine(call, text) : measure(call, text, allowed.to_i)
      XrBench.report('end')
    end
  end
end

XrBench.open_report(ENV.fetch('XR_REPLIES'))
$stdout.reopen(File::NULL, 'w') unless XrBench::SHOWS_OUTPUT
request = JSON.parse(File.read(ARGV.shift, encoding: 'UTF-8'))
# Like Minitest's tests, the calls come after whatever the solution has put off until its exit.
at_exit do
  next if $!

  XrCalls.run(request)
  $stdout.flush
  exit!(0)
end
XrCalls.load_solution(request)
