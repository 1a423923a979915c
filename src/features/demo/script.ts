import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT } from '../../base/errors.ts';
import { packageRoot } from '../../base/system/paths.ts';
import { readIteration } from '../../workspace/snapshot.ts';
import type { Site } from './stand-in/site.ts';

const EXERCISE = { track: 'javascript', exercise: 'first-repeat' };
const FIRST = { id: '3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13', handle: 'demo-student-1' };
const SECOND = { id: '7c41d8b20e9a4f6db35a1c0f8e2d6b94', handle: 'demo-student-2' };

export interface Scene {
  /** What is happening, in a sentence. */
  story: string;
  /** What the students do first. */
  before?(site: Site): void;
  /** The arguments of a real xr command. */
  command: string[];
  /** How it must end. Default: 0. */
  exitCode?: number;
}

/** The demo, in order. The replies are the files of demo/replies/. */
export const SCENES: Scene[] = [
  { story: 'Two students are waiting for a mentor.', before: fillQueue, command: ['queue'] },
  {
    story: 'xr takes the oldest request, runs every test, and drafts a reply from your notes.',
    command: ['next'],
  },
  {
    story: 'You reply. In a terminal, xr shows the question, opens the draft in your editor, and asks first.',
    command: ['reply', '--file', 'first.md', '--yes'],
  },
  { story: 'The student answers with a new iteration.', before: answerWithASet, command: ['inbox'] },
  {
    story: 'A discussion comes before the queue. xr kept the first iteration, and shows what changed.',
    command: ['next'],
  },
  {
    story: 'Did the Set help? xr times this iteration against the previous one, over growing inputs.',
    command: ['bench', '--time', '5'],
  },
  { story: 'You reply once more, and finish.', command: ['reply', '--file', 'last.md', '--yes', '--finish'] },
  { story: "A solution's uuid, or the address of a request, works without the queue.", command: [SECOND.id] },
  {
    story: 'Every test passes, but is it right? xr knows the exercise, and tries other inputs.',
    command: ['fuzz'],
    exitCode: EXIT.solutionAtFault,
  },
];

export function fillQueue(site: Site): void {
  submit(site, FIRST, '1.js');
  site.ask(FIRST.id, 'It works, but it is slow on a long list. Why?', 3 * 60);
  submit(site, SECOND, 'other.js');
  site.ask(SECOND.id, 'Is a one-liner good style here?', 60);
}

function answerWithASet(site: Site): void {
  submit(site, FIRST, '2.js');
  for (const discussion of site.discussions) site.answer(discussion, 'A `Set`! Like this?');
}

function submit(site: Site, student: typeof FIRST, iteration: string): void {
  const files = {
    ...Object.fromEntries(readIteration(join(packageRoot, 'demo/exercise'))),
    [`${EXERCISE.exercise}.js`]: readFileSync(join(packageRoot, 'demo/iterations', iteration)),
  };
  site.submit({ ...EXERCISE, ...student, files });
}
