// How often xr names the growth of real solutions, by labels that were given beforehand from their code.
// Usage: node --import tsx perf/bench-learners.js [--only bench|draft] [--against X] LABELS
// Each line of LABELS is a solution's folder, a tab, and one of the classes below. It needs the track's repository.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { benchSolution } from '../src/features/bench/bench-solution.ts';
import { startStopwatch } from '../src/features/bench/common/clock.ts';
import { NEEDS } from '../src/features/bench/conclude/needed-growth.ts';
import { growthAdverb } from '../src/features/bench/display/growth-clause.ts';
import { growthByCase } from '../src/features/bench/display/outline.ts';
import { findNeedlessGrowth } from '../src/features/bench/growth-check.ts';
import { openCallSession } from '../src/run/calls/session.ts';
import { readSolution } from '../src/workspace/solution.ts';

// Each class has its exponent, and the words that name it. A logarithm is no class of its own.
const CLASSES = {
  constant: [0, 'hardly at all'],
  'square-root': [0.5, 'as the square root'],
  linear: [1, 'linearly'],
  'linear-by-square-root': [1.5, 'as n√n', 'more than linearly'],
  quadratic: [2, 'quadratically'],
  cubic: [3, 'cubically'],
  exponential: [Infinity, 'more than cubically'],
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, against: { type: 'string', default: 'example' } },
});
const lines = positionals.length === 1 ? readFileSync(positionals[0], 'utf8').trim().split(/\r?\n/) : [];
const labelled = lines.map((line) => line.split('\t'));
if (labelled.length === 0 || labelled.some(([, label]) => !Object.hasOwn(CLASSES, label))) {
  console.error(`Give one file, with on each line a folder, a tab and one of: ${Object.keys(CLASSES).join(', ')}`);
  process.exit(2);
}

async function inBenchmark(solution, [exponent, ...words]) {
  const result = await benchSolution({ solution, warnings: [] }, { sandbox: true, against: [values.against] });
  if ('failed' in result) throw new Error('it fails its tests');
  const own = growthByCase(result)[0]?.find((curve) => curve.solution === result.solution.label);
  return {
    rightClass: own !== undefined && words.includes(growthAdverb(own)),
    falseClaim: own?.needless === true && exponent <= NEEDS[own.needs].exponent,
    exponent: own?.exponent?.toFixed(2),
    seconds: result.seconds.toFixed(1),
    summary: result.summary,
  };
}

async function inDraft(solution) {
  const session = await openCallSession(solution, { sandbox: true, testedBy: 'local', quiet: true });
  if (typeof session === 'string') throw new Error(session);
  try {
    // The search for bugs has paid for the build.
    await session.build();
    const elapsed = startStopwatch();
    const found = await findNeedlessGrowth(session);
    return {
      draftPoint: found?.exponent.toFixed(2),
      hotLine: found?.hotLine?.source,
      draftSeconds: elapsed().toFixed(2),
    };
  } finally {
    session.close();
  }
}

const rows = [];
for (const [dir, label] of labelled) {
  const row = { dir, label };
  try {
    const solution = readSolution(dir);
    if (values.only !== 'draft') Object.assign(row, await inBenchmark(solution, CLASSES[label]));
    if (values.only !== 'bench') Object.assign(row, await inDraft(solution));
    rows.push(row);
  } catch (error) {
    row.leftOut = error.message;
  }
  console.log(JSON.stringify(row));
}
const count = (key) => rows.filter((row) => row[key]).length;
console.log(
  `Of ${rows.length}: ${['rightClass', 'falseClaim', 'draftPoint'].map((key) => `${key} ${count(key)}`).join(', ')}`,
);
