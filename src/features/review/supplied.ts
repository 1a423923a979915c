import type { Lint } from '../../adapter/index.ts';
import { decodeText } from '../../base/text/decode.ts';
import { readBlobs } from '../../exercism/track-repo/blobs.ts';
import { cloneOf, stateOf } from '../../exercism/track-repo/clone.ts';
import { listExercise } from '../../exercism/track-repo/listing.ts';
import type { Solution } from '../../workspace/solution.ts';
import type { Place, SourceFile } from './match/place.ts';

// What a stub holds for the student to replace. TypeScript's stubs leave the types open too.
const TO_REPLACE =
  /^(?:pass|\.\.\.)$|\b(?:todo|unimplemented)\b|^(?:throw|raise|panic)\b.*(?:implement|remove|delete|unsupported)|: unknown\b/i;
const COMMENT = /^(?:\/\/|\/?\*|--|#(?!\[|include|define|pragma|if|endif))/;
const DOCSTRING = /"""[\s\S]*?"""/g;
const ABOUT_OTHER_LINES =
  /unused|never (?:used|read)|too.many.(?:branch|statement|return|local)|complex|return.statement/i;
// A stub of this length with nothing to replace is a working program, which the student is to refactor.
const LINES_OF_A_PROGRAM = 40;

/** For each file, the lines of code that its stub has had, without their indentation. */
export type Supplied = Map<string, Set<string>>;

/** Empty unless the track's repository has been cloned: this neither makes a clone nor asks for news. */
export async function suppliedIn({ track, exercise }: Solution, files: SourceFile[]): Promise<Supplied> {
  const clone = cloneOf(track, true);
  const commit = clone && stateOf(clone).commit;
  if (!clone || !commit) return new Map();
  const history = new Map((await listExercise(clone, commit, exercise)).history);
  const idsOf = (path: string): string[] => (history.get(path) ?? []).map(({ id }) => id);
  const stubs = await readBlobs(
    clone,
    files.flatMap(({ path }) => idsOf(path)),
  );
  const linesOf = (id: string): string[] => linesToKeep(decodeText(stubs.get(id) ?? Buffer.alloc(0)));
  return new Map(files.map(({ path }) => [path, new Set(idsOf(path).flatMap(linesOf))]));
}

function linesToKeep(stub: string): string[] {
  const lines = linesIn(stub);
  const code = linesIn(stub.replace(DOCSTRING, '')).filter((line) => !COMMENT.test(line));
  const isProgram = code.length >= LINES_OF_A_PROGRAM && !lines.some((line) => TO_REPLACE.test(line));
  return isProgram ? [] : code.filter((line) => !TO_REPLACE.test(line));
}

/** Whether the student wrote none of a place's lines. A function with a supplied first line is still the student's. */
export function isSupplied({ file, line, endLine }: Place, supplied?: Supplied): boolean {
  const stub = supplied?.get(file.path);
  if (!stub?.size) return false;
  const cited = file.text.split('\n').slice(line - 1, endLine);
  const lines = linesIn(cited.join('\n'));
  return lines.length > 0 && lines.every((text) => stub.has(text));
}

/** A finding on an unused parameter or a long function cites one line, but its cause lies in others. */
export function isAboutItsLine({ rule, message }: Lint): boolean {
  return !ABOUT_OTHER_LINES.test(`${rule} ${message}`);
}

function linesIn(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}
