# Makes a case of each Minitest test, less those named in XR_LEFT_OUT.
require_relative 'suite'

module XrBench
  # Minitest builds a message for every assertion, which would outweigh a small solution.
  module LeanAssertions
    def assert(value, _message = nil)
      value or raise Minitest::Assertion, 'it fails when it is run alone or repeated'
    end

    def refute(value, _message = nil)
      assert(!value)
    end

    def assert_equal(expected, actual, _message = nil)
      assert(expected == actual)
    end
  end

  def self.test_cases(files)
    Minitest::Test.prepend(LeanAssertions)
    files.each { |file| require File.expand_path(file) }
    left_out = ENV.fetch('XR_LEFT_OUT').split
    Xr.test_classes.flat_map do |tests|
      (tests.runnable_methods - left_out).map do |method|
        Case.new(Xr.title(tests, method), false, ->(_size) { one_run(tests, method.to_sym) })
      end
    end
  end

  # What every test costs besides the solution.
  def self.idle_test
    one_run(Class.new(Minitest::Test) { define_method(:idle) { assert_equal(0, 0) } }, :idle)
  end

  # Each run gets a new instance, as in Minitest, so that it memoises nothing for the next.
  def self.one_run(tests, method)
    lambda do
      test = tests.new(method)
      test.setup
      test.__send__(method)
      test.teardown
    end
  end
end
