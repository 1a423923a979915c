import { expect, test } from 'vitest';
import { strayWarnings } from '../../src/workspace/strays.ts';

const beside = (path, solution = ['twice.go']) =>
  strayWarnings(['twice.go', 'twice_test.go', path], { exercise: 'twice', declared: { solution, test: [] } });

test.each(['twice (1).go', 'mine/Twice.go', '.exercism/twice.go', 'Twice.class', 'twice.go.txt'])(
  '%s may be the solution',
  (path) => {
    for (const declared of [['twice.go'], []]) expect(beside(path, declared)).toEqual([expect.stringContaining(path)]);
  },
);

test.each(['helper.go', 'twice.txt', 'twice.md', 'twice.csproj', 'test/twice.go', 'Other.class'])(
  '%s is not',
  (path) => {
    expect(beside(path)).toEqual([]);
  },
);
