# What the site's test runner gives every solution without being asked.
require 'json'
require 'set'

module Kernel
  def debug(*values)
    $stdout.puts(*values)
  end
end
