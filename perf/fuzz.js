// What the search for bugs adds to a test run, and what a whole draft adds, on solutions in which nothing is found.
// Usage: npm run perf:fuzz -- FOLDER...
import { randomUUID } from 'node:crypto';
import { appendFileSync, cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readSolution } from '../src/workspace/solution.ts';
import { freshFolder, isolatedXr, ms, printHeader, printRow, race, times } from './measure.js';

const ROUNDS = 3;

printHeader('Solution', 'Tests', 'The search adds', 'Of a test run', 'A draft adds, with the search and growth');
for (const folder of process.argv.slice(2)) {
  const { track, exercise, dir, declared } = readSolution(resolve(folder));
  const { xr } = isolatedXr();
  // Each student's source differs, so that nothing is reused.
  function newStudent() {
    const copy = join(freshFolder(), exercise);
    cpSync(dir, copy, { recursive: true });
    appendFileSync(join(copy, declared.solution[0]), `\n${/python|ruby/.test(track) ? '#' : '//'} ${randomUUID()}\n`);
    return copy;
  }
  const contenders = {
    test: () => xr(['test', newStudent(), '--no-lint']),
    fuzz: () => xr(['fuzz', newStudent()]),
    lint: () => xr(['test', newStudent()]),
    review: () => xr(['review', newStudent()]),
  };
  const { test, fuzz, lint, review } = await race(contenders, ROUNDS);
  printRow(`${track}/${exercise}`, ms(test), ms(fuzz - test), times((fuzz - test) / test), ms(review - lint));
}
