import { expect, test } from 'vitest';
import { rulebookFor } from '../../src/features/review/rules/rulebook.ts';

test.each(['javascript', 'typescript'])(
  "an exercise's note drops a topic's remark for itself alone, on %s",
  (track) => {
    const idsFor = (exercise) => rulebookFor(track, exercise).remarks.map(({ id }) => id);
    expect(idsFor('strain')).not.toContain('let-filter-pick-the-items');
    expect(idsFor('anagram')).toContain('let-filter-pick-the-items');
  },
);
