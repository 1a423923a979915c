# Minitest with `skip` switched off, and each class's tests in the order of their file.
require 'minitest/autorun'
require_relative 'site'

module Xr
  def self.test_classes
    @test_classes ||= Minitest::Runnable.runnables.reject { |tests| tests.runnable_methods.empty? }
  end

  def self.title(tests, method)
    test_classes.size > 1 ? "#{tests}##{method}" : method
  end

  module NeverSkipped
    def skip(*); end
  end

  module InFileOrder
    def runnable_methods
      super.sort_by { |method| [*instance_method(method).source_location, method] }
    end
  end
end

# Listing the tests shuffles them, with a seed that only a run would set.
Minitest.seed ||= 0 if Minitest.respond_to?(:seed)
Minitest::Test.prepend(Xr::NeverSkipped)
Minitest::Test.singleton_class.prepend(Xr::InFileOrder)
