import type { Lint } from '../../src/adapter/index.ts';

const FINDING = /^(.+?):(\d+):(\d+): \w+: (.*) \[([^\]]+)\]$/gm;

/** Findings in the form that compilers use: `file:line:column: severity: message [rule]`. */
export function parseGnuFindings(tool: string, output: string): Lint[] {
  return [...output.matchAll(FINDING)].map(([, file = '', line, column, message = '', rule]) => ({
    tool,
    file,
    line: Number(line),
    column: Number(column),
    rule,
    message,
  }));
}
