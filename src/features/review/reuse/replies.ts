import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../base/errors.ts';
import { dataDir } from '../../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../../base/system/records.ts';
import { warn } from '../../../base/terminal/output.ts';
import { digest } from '../../../base/text/digest.ts';
import { harmless, harmlessLine } from '../../../base/text/harmless.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { Subject } from '../match/find-hits.ts';
import { likeness } from '../match/tokens.ts';
import { keepSaidIn } from '../said.ts';
import { filesOf, languageFor } from '../source.ts';
import { NEARLY_THE_SAME, structureOf } from './structure.ts';

const VERSION = 1;

type How = 'sent' | 'edited';

/** What the mentor wrote about one iteration of one solution. */
interface Kept {
  /** Stands for the solution, and for its text if it has no iterations to tell it from the next in its folder. */
  solution: string;
  handle?: string;
  passed?: boolean;
  structure: string[];
  texts: { text: string; how: How; at: string }[];
}

export interface Reply {
  text: string;
  at: string;
  handle?: string;
  /** It was written to this very student. */
  isSameSolution: boolean;
}

function folderOf({ track, exercise }: Solution): string {
  return join(dataDir(), 'replies', track, exercise);
}

function identityOf(solution: Solution, files: Subject['files']): string {
  return digest(keptIterations(solution).length > 0 ? solution.id : [solution.dir, files]);
}

/** Keeps a reply for solutions like this one. Failing to is only a warning. */
export async function rememberReply(
  solution: Solution,
  text: string,
  how: How = 'sent',
  passed?: boolean,
): Promise<void> {
  try {
    const files = await filesOf(solution);
    const identity = identityOf(solution, files);
    const file = join(folderOf(solution), `${digest([identity, files])}.json`);
    const earlier = readRecord<Kept>(file, VERSION);
    const verdict = keptIterations(solution).at(-1)?.verdict;
    const texts = [...(earlier?.texts ?? []), { text, how, at: new Date().toISOString() }];
    writeRecord(file, VERSION, {
      solution: identity,
      handle: solution.handle,
      passed: passed ?? earlier?.passed ?? (verdict && verdict.status === 'pass'),
      structure: structureOf(files, await languageFor(solution)),
      texts,
    } satisfies Kept);
    keepSaidIn(solution, [...texts.filter((one) => one.how === 'sent').map((one) => one.text), text].join('\n'));
  } catch (error) {
    warn(`The reply is not remembered: ${messageOf(error)}`);
  }
}

/** The reply to the most alike solution that is nearly the same and had the same verdict. Another student's goes first. */
export function findSimilar(solution: Solution, { files, language }: Subject, passes?: boolean): Reply | undefined {
  const folder = folderOf(solution);
  if (!existsSync(folder)) return undefined;
  const structure = structureOf(files, language);
  const identity = identityOf(solution, files);
  const replies = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => {
      const kept = readRecord<Kept>(join(folder, name), VERSION);
      if (!Array.isArray(kept?.structure) || !Array.isArray(kept.texts)) return [];
      // What was sent after the first reply belongs to a conversation.
      const reply = kept.texts.find(({ how }) => how === 'sent') ?? kept.texts.at(-1);
      const score =
        (kept.passed ?? passes) === (passes ?? kept.passed) ? likeness(structure, kept.structure, NEARLY_THE_SAME) : 0;
      const about = { handle: kept.handle, isSameSolution: kept.solution === identity };
      return reply && score > 0 ? [{ ...about, text: harmless(reply.text), at: reply.at, score }] : [];
    });
  return replies.sort(
    (a, b) =>
      Number(a.isSameSolution) - Number(b.isSameSolution) || b.score - a.score || Date.parse(b.at) - Date.parse(a.at),
  )[0];
}

export function describeReply({ handle, at }: Reply): string {
  return `${handle ? `${harmlessLine(handle)}'s` : 'a'} solution that you answered on ${at.slice(0, 10)}`;
}
