import type { Context, Lint, Plan, Step } from '../../src/adapter/index.ts';

export interface Formatter {
  /** The name that its findings carry as their rule. */
  rule: string;
  /** Of the files that it formats, with the dot. */
  extension: string;
  /** Blank lines and blanks at the end of a line count too. */
  strict?: boolean;
  /** Reads a source on stdin, and writes it formatted on stdout. */
  step: Pick<Step, 'command' | 'args' | 'cwd'>;
}

/** One finding for each solution file that the formatter would change, at the first such line. */
export function* checkFormatting(context: Context, { rule, extension, strict, step }: Formatter): Plan<Lint[]> {
  if (!context.tool(step.command)) return [];
  const lints: Lint[] = [];
  for (const file of context.files.solution.filter((path) => path.endsWith(extension))) {
    const source = context.copy.read(file) ?? '';
    const run = yield { ...step, kind: 'run', builds: true, mayFail: true, title: 'Linting', stdin: source };
    const line = run.ok ? firstDifference(source, run.stdout, strict) : undefined;
    const message = `The file is not laid out as ${rule.replace('-', ' ')} would.`;
    if (line) lints.push({ tool: step.command, file, line, rule, message });
  }
  return lints;
}

/** Line ends, and blank space at the end of the file, are never worth a remark. */
function firstDifference(source: string, formatted: string, strict = false): number | undefined {
  const linesOf = (text: string): { text: string; number: number }[] =>
    text
      .trimEnd()
      .split(/\r?\n/)
      .map((line, index) => ({ text: strict ? line : line.trimEnd(), number: index + 1 }))
      .filter((line) => strict || line.text);
  const wanted = linesOf(formatted);
  return linesOf(source).find(({ text }, index) => text !== wanted[index]?.text)?.number;
}
