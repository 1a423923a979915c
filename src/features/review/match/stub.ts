import type { Lint } from '../../../adapter/index.ts';
import { decodeText } from '../../../base/text/decode.ts';
import { readBlobs } from '../../../exercism/track-repo/blobs.ts';
import { cloneOf, stateOf } from '../../../exercism/track-repo/clone.ts';
import { listExercise } from '../../../exercism/track-repo/listing.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { withoutComments } from './languages/comments.ts';
import type { Language } from './languages/profile.ts';
import type { Place, SourceFile } from './place.ts';

// What a stub holds for the student to replace.
const TO_REPLACE = /\b(?:todo|unimplemented)\b|^(?:throw|raise|panic)\b.*(?:implement|remove|delete|unsupported)/i;
const ABOUT_OTHER_LINES =
  /unused|never (?:used|read)|too.many.(?:branch|statement|return|local)|complex|return.statement/i;
// A stub of this length with nothing to replace is a working program, which the student is to refactor.
const LINES_OF_A_PROGRAM = 40;

/** For each file, the lines of code that its stub has had, without their indentation. */
export type StubLines = Map<string, Set<string>>;

/** Empty unless the track's repository has been cloned: this neither makes a clone nor asks for news. */
export async function stubLinesOf(
  { track, exercise }: Solution,
  files: SourceFile[],
  language?: Language,
): Promise<StubLines> {
  const clone = cloneOf(track, true);
  const commit = clone && stateOf(clone).commit;
  if (!clone || !commit) return new Map();
  const history = new Map((await listExercise(clone, commit, exercise)).history);
  const idsOf = (path: string): string[] => (history.get(path) ?? []).map(({ id }) => id);
  const stubs = await readBlobs(
    clone,
    files.flatMap(({ path }) => idsOf(path)),
  );
  const linesOf = (path: string): string[] =>
    idsOf(path).flatMap((id) => linesToKeep({ path, text: decodeText(stubs.get(id) ?? Buffer.alloc(0)) }, language));
  return new Map(files.map(({ path }) => [path, new Set(linesOf(path))]));
}

function linesToKeep(stub: SourceFile, language?: Language): string[] {
  const isToReplace = (line: string): boolean => TO_REPLACE.test(line) || !!language?.unfinishedLine?.test(line);
  const lines = stub.text.split('\n').map((line) => line.trim());
  const uncommented = withoutComments(stub).split('\n');
  const code = lines.filter((_, index) => uncommented[index]?.trim());
  const isProgram = code.length >= LINES_OF_A_PROGRAM && !lines.some(isToReplace);
  return isProgram ? [] : code.filter((line) => !isToReplace(line));
}

/** Whether the student wrote none of a place's lines. A function with a supplied first line is still the student's. */
export function isFromStub({ file, line, endLine }: Place, stubLines?: StubLines): boolean {
  const stub = stubLines?.get(file.path);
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
