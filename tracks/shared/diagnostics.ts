// As GCC, Clang, GHC, javac and kotlinc write them, and as Elixir and Scala do.
const HEADING =
  /^(?=\S.*: (?:fatal )?(?:warning|error)\b| *(?:warning|error):|== Compilation error|\*\* \(|-- .*(?:Warning|Error))/m;
const WARNING = /^(\S.*: warning\b| *warning:|-- .*Warning)/;

/** A failed build's output without its warnings, which would push the errors out of sight. */
export function withoutWarnings(output: string): string {
  const messages = output.split(HEADING);
  const others = messages.filter((message) => !WARNING.test(message)).join('');
  // Some compilers are told to fail on a warning, and still call it one.
  return /error/i.test(others) && !/warnings (found|treated|being)|-Werror specified/.test(output)
    ? others.trim()
    : output;
}
