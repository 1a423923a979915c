import { extname, join } from 'node:path';
import { grammarFor } from '../../../base/markdown/grammars.ts';
import { readText } from '../../../base/system/files.ts';
import { paint, usesColour } from '../../../base/terminal/output.ts';
import { decodeText } from '../../../base/text/decode.ts';
import { harmless, harmlessLine } from '../../../base/text/harmless.ts';
import { findAdapter } from '../../../run/registry/registry.ts';
import { isBuildFile, studentsWork } from '../../../target/download/needs.ts';
import { exerciseFiles } from '../../../workspace/files.ts';
import type { Snapshot } from '../../../workspace/snapshot.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { stubLinesOf } from '../../review/match/stub.ts';
import { renderHeading } from '../display.ts';

const MAX_PRINTED_LINES = 400;
const MAX_PRINTED_LINE_LENGTH = 400;
// Beyond this, colouring would keep the code from showing for too long.
const MAX_COLOURED_LENGTH = 300_000;
const CARGO_DEPENDENCY = /^\[[^\]\n]*dependencies(\.|\]\s*(#.*\n\s*)*[^\s#[])/m;

export interface ShownFile {
  path: string;
  text: string;
}

/** The student's code among the files of a download that is still under way. */
export function codeAmong(arrived: Snapshot): ShownFile[] {
  return studentsWork(arrived)
    .filter((path) => !isBuildFile(path))
    .map((path) => ({ path, text: decodeText(arrived.get(path) ?? Buffer.alloc(0)) }));
}

/** The student's code and the exercise's tests. A build file counts as code only if the student has changed it. */
export async function filesToShow(solution: Solution): Promise<{ code: ShownFile[]; tests: ShownFile[] }> {
  const paths = exerciseFiles(solution, await findAdapter(solution.track));
  const read = (path: string): ShownFile => ({
    path,
    text: readText(join(solution.stagedIn ?? solution.dir, path)) ?? '',
  });
  const files = paths.solution.map(read);
  const builds = files.filter(({ path }) => isBuildFile(path));
  const stubs = builds.length > 0 ? await stubLinesOf(solution, builds).catch(() => undefined) : undefined;
  const isChanged = ({ path, text }: ShownFile): boolean => {
    const stub = stubs?.get(path);
    // Without the track's repository, only a dependency tells that a manifest may be the student's.
    if (!stub?.size) return path !== 'Cargo.toml' || CARGO_DEPENDENCY.test(text);
    return text.split('\n').some((line) => /^\s*[^\s#]/.test(line) && !stub.has(line.trim()));
  };
  return {
    code: [...files.filter((file) => !builds.includes(file)), ...builds.filter(isChanged)],
    tests: paths.test.map(read),
  };
}

/** The files one after another, with the line numbers that the draft refers to. */
export async function renderCode(files: ShownFile[], { dir, track }: Solution): Promise<string> {
  const rendered = files.map(async ({ path, text }) => {
    const lines = text.trimEnd().split('\n');
    const shown = lines
      .slice(0, MAX_PRINTED_LINES)
      .map((line) => (line.length > MAX_PRINTED_LINE_LENGTH ? `${line.slice(0, MAX_PRINTED_LINE_LENGTH)}…` : line));
    const numbered = (await linesInColour({ path, text: shown.join('\n') }, track)).map((line, index) =>
      `${paint('dim', String(index + 1).padStart(3))}  ${line}`.trimEnd(),
    );
    const rest = lines.length - shown.length;
    const more = rest > 0 ? [harmlessLine(`… and ${rest} more lines in ${join(dir, path)}`)] : [];
    return [renderHeading(harmlessLine(path)), ...numbered, ...more].join('\n');
  });
  return (await Promise.all(rendered)).join('\n');
}

export async function linesInColour({ path, text }: ShownFile, track: string): Promise<string[]> {
  // A colour code in the source is part of what the student wrote, so it is spelled out and not dropped.
  const code = harmless(text.trimEnd().replaceAll('\x1b', '\\x1b')).replaceAll('\t', '    ');
  const isColoured = usesColour(process.stdout) && code.length <= MAX_COLOURED_LENGTH;
  const grammar = isColoured && (grammarFor(extname(path).slice(1)) ?? grammarFor(track));
  return (grammar ? await (await import('../../../base/markdown/highlight.ts')).highlight(code, grammar) : code).split(
    '\n',
  );
}
