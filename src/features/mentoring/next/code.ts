import { extname, join } from 'node:path';
import { grammarFor } from '../../../base/markdown/grammars.ts';
import { readText } from '../../../base/system/files.ts';
import { paint, usesColour } from '../../../base/terminal/output.ts';
import { harmless, harmlessLine } from '../../../base/text/harmless.ts';
import { findAdapter } from '../../../run/registry/registry.ts';
import { exerciseFiles } from '../../../workspace/files.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { renderHeading } from '../display.ts';

const MAX_LINES = 400;
const MAX_LINE_LENGTH = 400;

/** The student's files, with the line numbers that the draft refers to. */
export async function renderCode(solution: Solution): Promise<string> {
  const paths = exerciseFiles(solution, await findAdapter(solution.track)).solution;
  return (await Promise.all(paths.map((path) => renderFile(solution, path)))).join('\n');
}

async function renderFile({ dir, track }: Solution, path: string): Promise<string> {
  const lines = (readText(join(dir, path)) ?? '').trimEnd().split('\n');
  const shown = lines
    .slice(0, MAX_LINES)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line));
  const code = await inColour(harmless(shown.join('\n')).replaceAll('\t', '    '), path, track);
  const numbered = code
    .split('\n')
    .map((line, index) => `${paint('dim', String(index + 1).padStart(3))}  ${line}`.trimEnd());
  const rest =
    lines.length > shown.length
      ? [harmlessLine(`… and ${lines.length - shown.length} more lines in ${join(dir, path)}`)]
      : [];
  return [renderHeading(harmlessLine(path)), ...numbered, ...rest].join('\n');
}

async function inColour(code: string, path: string, track: string): Promise<string> {
  const grammar = usesColour(process.stdout) && (grammarFor(extname(path).slice(1)) ?? grammarFor(track));
  return grammar ? (await import('../../../base/markdown/highlight.ts')).highlight(code, grammar) : code;
}
