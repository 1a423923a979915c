import { vi } from 'vitest';
import { fuzzSolution } from '../../../src/features/fuzz/fuzz-solution.ts';
import { openCallSession } from '../../../src/run/calls/session.ts';
import { readSolution } from '../../../src/workspace/solution.ts';
import { bareExercise } from '../../support/bare-exercise.ts';
import { exercise, mentor, writeFiles } from '../../support/xr.ts';

const OPTIONS = { sandbox: true, quiet: true, timeout: 60, testedBy: 'local' };

/** A download with the packages of the track's fixture, whose test file imports these names and has these tests. */
export function jestExercise(track, slug, names, solution, tests = '') {
  const [extension, testFile] = track === 'typescript' ? ['ts', `${slug}.test.ts`] : ['js', `${slug}.spec.js`];
  const dir = exercise(`${track}/word-tally`, {
    [`word-tally.${extension}`]: null,
    [testFile.replace(slug, 'word-tally')]: null,
  });
  return writeFiles(dir, {
    '.exercism/metadata.json': JSON.stringify({ track, exercise: slug }),
    '.exercism/config.json': JSON.stringify({ files: { solution: [`${slug}.${extension}`], test: [testFile] } }),
    [`${slug}.${extension}`]: solution,
    [testFile]: `import { expect, it, test } from '@jest/globals';\nimport ${names} from './${slug}';\n${tests}\n`,
  });
}

export function rubyExercise(slug, solution, tests = '') {
  const name = slug.replaceAll('-', '_');
  return bareExercise('ruby', slug, {
    [`${name}.rb`]: solution,
    [`${name}_test.rb`]: `require 'minitest/autorun'\nrequire_relative '${name}'\nclass SomeTest < Minitest::Test\n${tests}\nend\n`,
  });
}

function solutionIn(dir) {
  for (const [name, value] of Object.entries(mentor().env)) vi.stubEnv(name, value);
  return readSolution(dir);
}

/** Searches without running the tests first, which would take most of the time. */
export function search(dir) {
  return fuzzSolution(solutionIn(dir), OPTIONS);
}

/** What the harness reports for one job of the exercise's first call, timed for this long. */
export async function timedReport(dir, args, ns, mode) {
  const session = await openCallSession(solutionIn(dir), OPTIONS);
  try {
    const { harness } = await session.build();
    return (await harness.run([{ ...session.exercise.calls[0].job(args), ns }], 60, mode)).report;
  } finally {
    session.close();
  }
}
