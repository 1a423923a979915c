# Writes the events that tracks/shared/events/events.ts reads. It requires no library, not even json:
# a solution that forgets a `require` must fail here as it does on its own.
module Xr
  EVENTS = File.open(ENV.fetch('XR_EVENTS'), 'a:UTF-8').tap { |file| file.sync = true }
  OUTPUT = $stdout.dup.tap { |stream| stream.sync = true }

  def self.emit(**fields)
    pairs = fields.map { |key, value| "\"#{key}\":#{value.is_a?(Integer) ? value : quote(value)}" }
    EVENTS.write("{#{pairs.join(',')}}\n")
  end

  def self.quote(value)
    text = value.to_s.dup.force_encoding('UTF-8').scrub
    "\"#{text.gsub(/["\\\x00-\x1f]/) { |character| format('\\u%04x', character.ord) }}\""
  end

  def self.announce(event, name, message = '', seconds = 0)
    emit(event: event, name: name, message: message, millis: (seconds * 1000).round)
    OUTPUT.write("=== #{event}: #{name}\n")
  end

  # The error, with the lines of its backtrace that lie in the solution, or else in the test.
  def self.describe(error)
    root = "#{Dir.pwd}/"
    frames = (error.backtrace || []).select { |frame| frame.start_with?(root) }.uniq
    in_tests, in_solution = frames.partition { |frame| frame.include?('_test.rb:') }
    frames = in_solution.empty? ? in_tests.first(1).map { |frame| frame.sub(/:in .*/, '') } : in_solution.first(8)
    ["#{error.class}: #{error.message}", *frames.map { |frame| "  #{frame.delete_prefix(root)}" }].join("\n")
  end
end
