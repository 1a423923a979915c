import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { dataDir } from '../../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../../base/system/records.ts';
import { digest } from '../../../base/text/digest.ts';
import { harmless, harmlessLine } from '../../../base/text/harmless.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import type { Solution } from '../../../workspace/solution.ts';
import { subfolders } from '../../../workspace/solutions.ts';
import type { Subject } from '../match/find-hits.ts';
import { likeness } from '../match/tokens.ts';
import type { Outline } from '../select/slots.ts';
import type { How } from './points-made.ts';
import { NEARLY_THE_SAME, structureOf } from './structure.ts';

const VERSION = 1;

export interface ReplyText {
  text: string;
  how: How;
  at: string;
  /** The first release kept none. */
  outline?: Outline;
}

/** What the mentor wrote about one iteration of one solution. */
interface Stored {
  /** Stands for the solution, and for its text if it has no iterations to tell it from the next in its folder. */
  solution: string;
  handle?: string;
  passed?: boolean;
  structure: string[];
  texts: ReplyText[];
}

export interface KeptReply extends ReplyText {
  handle?: string;
  /** It was written to this very student. */
  isSameSolution: boolean;
  /** And about these very files. */
  isSameCode: boolean;
}

type Answered = Pick<Subject, 'files' | 'language' | 'passes'>;

export function keepReply(solution: Solution, { files, language, passes }: Answered, reply: ReplyText): void {
  const file = fileOf(solution, files);
  const earlier = read(file);
  writeRecord(file, VERSION, {
    solution: identityOf(solution, files),
    handle: solution.handle,
    passed: passes ?? earlier?.passed,
    structure: structureOf(files, language),
    texts: [...(earlier?.texts ?? []), reply],
  } satisfies Stored);
}

/** The reply to the most alike solution that is nearly the same and had the same verdict. Another student's goes first. */
export function findSimilar(solution: Solution, { files, language, passes }: Answered): KeptReply | undefined {
  const paths = recordsIn(folderOf(solution));
  if (paths.length === 0) return undefined;
  const [structure, identity, ownFile] = [
    structureOf(files, language),
    identityOf(solution, files),
    fileOf(solution, files),
  ];
  const replies = paths.flatMap((path) => {
    const kept = read(path);
    // What was sent after the first reply belongs to a conversation.
    const reply = kept?.texts.find(({ how }) => how === 'sent') ?? kept?.texts.at(-1);
    if (!kept || !reply || (kept.passed ?? passes) !== (passes ?? kept.passed)) return [];
    const score = likeness(structure, kept.structure, NEARLY_THE_SAME);
    const about = { handle: kept.handle, isSameSolution: kept.solution === identity, isSameCode: path === ownFile };
    return score > 0 ? [{ ...reply, ...about, text: harmless(reply.text), score }] : [];
  });
  return replies.sort(
    (a, b) =>
      Number(a.isSameSolution) - Number(b.isSameSolution) || b.score - a.score || Date.parse(b.at) - Date.parse(a.at),
  )[0];
}

/** Every reply that was sent, the latest first. */
export function listReplies(): (ReplyText & Pick<Solution, 'track' | 'exercise' | 'handle'>)[] {
  const replies = subfolders(join(dataDir(), 'replies'))
    .flatMap((track) => subfolders(track))
    .flatMap((folder) => {
      const about = { track: basename(dirname(folder)), exercise: basename(folder) };
      return recordsIn(folder).flatMap((path) => {
        const { handle, texts = [] } = read(path) ?? {};
        return texts
          .filter(({ how }) => how === 'sent')
          .map((reply) => ({ ...reply, ...about, handle, text: harmless(reply.text) }));
      });
    });
  return replies.sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
}

export function describeReply({ handle, at }: KeptReply): string {
  return `${handle ? `${harmlessLine(handle)}'s` : 'a'} solution that you answered on ${at.slice(0, 10)}`;
}

function folderOf({ track, exercise }: Solution): string {
  return join(dataDir(), 'replies', track, exercise);
}

function fileOf(solution: Solution, files: Answered['files']): string {
  return join(folderOf(solution), `${digest([identityOf(solution, files), files])}.json`);
}

function identityOf(solution: Solution, files: Answered['files']): string {
  return digest(keptIterations(solution).length > 0 ? solution.id : [solution.dir, files]);
}

function recordsIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith('.json')).map((name) => join(folder, name));
}

function read(file: string): Stored | undefined {
  const kept = readRecord<Stored>(file, VERSION);
  if (!Array.isArray(kept?.structure) || !Array.isArray(kept.texts)) return undefined;
  const isOutline = (outline: unknown): boolean => Array.isArray(outline) && outline.every((slot) => slot?.kind);
  const texts = kept.texts
    .filter((reply) => typeof reply?.text === 'string' && typeof reply.at === 'string')
    .map((reply) => (isOutline(reply.outline) ? reply : { ...reply, outline: undefined }));
  return { ...(kept as Stored), texts };
}
