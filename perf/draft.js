// What drafting adds to a verdict, and what a draft costs when the verdict is reused.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { EXERCISES } from './exercises.js';
import { freshFolder, isolatedXr, ms, printHeader, printRow, race, writeAll } from './measure.js';

const TRACKS = ['python', 'javascript', 'go', 'rust'];
const ROUNDS = 7;

export async function measureDrafts() {
  printHeader('Track', '`xr test`', '`xr review`', 'Added', '`xr review` again', '`xr review --no-test`');
  for (const track of TRACKS) {
    const { exercise, files, source } = EXERCISES[track]();
    const { xr } = isolatedXr();
    // Each student's source differs, so that no verdict is reused.
    const newStudent = () =>
      writeAll(join(freshFolder(), exercise), {
        ...files,
        '.exercism/metadata.json': JSON.stringify({ track, exercise }),
        [source]: `${track === 'python' ? '#' : '//'} ${randomUUID()}\n\n${files[source]}`,
      });
    const known = newStudent();
    const contenders = {
      test: () => xr(['test', newStudent()]),
      review: () => xr(['review', newStudent()]),
      again: () => xr(['review', known]),
      alone: () => xr(['review', known, '--no-test']),
    };
    const { test, review, again, alone } = await race(contenders, ROUNDS);
    printRow(track, ms(test), ms(review), ms(review - test), ms(again), ms(alone));
  }
}
