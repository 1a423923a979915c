// As GCC, Clang, GHC, javac and kotlinc write them, and as the linker, Elixir and Scala do.
const HEADING =
  /^(?=\S.*: (?:(?:fatal )?error|warning|undefined reference|multiple definition)\b| *(?:warning|error):|== Compilation error|\*\* \(|-- .*(?:Warning|Error))/m;
const WARNING = /^(\S.*: warning\b| *warning:|-- .*Warning)/;
// Some compilers are told to fail on a warning, and still call it one.
const FAILS_ON_WARNINGS = /warnings found and|warnings are errors|No warnings can be incurred/;

/** A failed build's output without its warnings, which would push the errors out of sight. */
export function withoutWarnings(output: string): string {
  const others = output
    .split(HEADING)
    .filter((message) => !WARNING.test(message))
    .join('');
  return /error/i.test(others) && !FAILS_ON_WARNINGS.test(output) ? others.trim() : output;
}
