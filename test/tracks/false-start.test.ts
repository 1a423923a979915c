import { expect, test } from 'vitest';
import { describeTrack, toolThatRefuses } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const REFUSALS = [
  ['bash/double-up', 'bats', '--tap', "Error: Bad command line option '--tap'"],
  ['sqlite/double-up', 'sqlite3', '-bail', 'sqlite3: Error: unknown option: -bail'],
  ['elixir/double-up', 'elixir', '--exclude', '--exclude : Unknown option'],
];

for (const [fixture, command, flag, complaint] of REFUSALS) {
  const [track] = fixture.split('/');
  (await describeTrack(track))(track, () => {
    test(`does not blame the student where ${command} refuses ${flag}`, async () => {
      const env = await toolThatRefuses(command, flag, complaint);
      expect(await xrTest(exercise(fixture), { env })).toMatchObject({
        exitCode: 3,
        error: { code: 'harness_failed' },
      });
    });
  });
}
