// This toolchain cannot be installed in CI, so its reports are written in the documented format.
import { describe, expect, test } from 'vitest';
import { readTranscript, transcriptFor } from '../../tracks/unison/transcript.ts';

describe('unison', () => {
  const answered = (text) => transcriptFor(['a.u', 'a.test.u']).replace('> test\n', `> test\n${text}`);

  test('reads results once, in file order', () => {
    const listing =
      '  1. a.tests   ◉ second\n\n  2. a.tests   ✗ first:\n    expected 1\n\n  🚫 1 test(s) failing, ✅ 1 test(s) passing\n';
    const report = readTranscript(
      `${answered(listing)}The transcript failed\n${listing}`,
      'labeled "first" labeled "second"',
    );
    expect(report).toMatchObject({
      crash: undefined,
      tests: [
        { name: 'first', status: 'fail' },
        { name: 'second', status: 'pass' },
      ],
    });
  });

  test('a listing without its total, or a file that does not load, is no pass', () => {
    expect(readTranscript(answered('  1. a.tests   ◉ only\n'), '').crash).toBeDefined();
    expect(readTranscript('scratch/main> load ./a.u\nThe transcript failed:\nbad type', '').compileError).toBe(
      'bad type',
    );
  });
});
