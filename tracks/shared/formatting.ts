import type { Context, Lint, Plan, Step } from '../../src/adapter/index.ts';

export interface Formatter {
  /** The name that its findings carry as their rule. */
  rule: string;
  /** Of the files that it formats, with the dot. */
  extension: string;
  /** Reads a source on stdin, and writes it formatted on stdout. */
  step: Pick<Step, 'command' | 'args' | 'cwd'>;
}

/** One finding for each solution file that the formatter would change, at the first such line. */
export function* checkFormatting(context: Context, { rule, extension, step }: Formatter): Plan<Lint[]> {
  if (!context.tool(step.command)) return [];
  const lints: Lint[] = [];
  for (const file of context.files.solution.filter((path) => path.endsWith(extension))) {
    const source = context.copy.read(file) ?? '';
    const run = yield { ...step, kind: 'run', builds: true, mayFail: true, title: 'Linting', stdin: source };
    const line = run.ok ? firstDifference(source, run.stdout) : undefined;
    const message = `The file is not laid out as ${rule.replace('-', ' ')} would.`;
    if (line) lints.push({ tool: step.command, file, line, rule, message });
  }
  return lints;
}

/** Line ends, and blank space at the end of the file, are not worth a remark. */
function firstDifference(source: string, formatted: string): number | undefined {
  const [written = [], wanted = []] = [source, formatted].map((text) => text.trimEnd().split(/\r?\n/));
  const index = written.findIndex((line, nth) => line !== wanted[nth]);
  return index < 0 ? undefined : index + 1;
}
