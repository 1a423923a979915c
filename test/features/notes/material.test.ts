import { expect, test } from 'vitest';
import { describeWith } from '../../support/toolchains.ts';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { tempDir } from '../../support/xr.ts';
import { mentorWithNotes } from './support.ts';

const config = (role) => JSON.stringify({ authors: ['ada'], files: { solution: ['a.zig'], [role]: ['.meta/a.zig'] } });
const approaches = [{ slug: 'chain', title: 'Chain', blurb: 'Use a chain\x1b[2J.', authors: ['grace'] }];
const FILES = {
  ...inExercise('leap', {
    '.meta/config.json': config('example'),
    '.meta/a.zig': 'the example\n',
    '.approaches/config.json': JSON.stringify({ approaches }),
    '.approaches/chain/snippet.txt': '# a snippet',
  }),
  ...inExercise(
    'pie',
    {
      '.meta/config.json': config('exemplar'),
      '.meta/a.zig': 'the exemplar',
      '.meta/design.md': '# Design\n\n## Learning objectives\n\n- Constants\n\n## Representer\n\nNone.',
    },
    'exercises/concept',
  ),
};

describeWith('git')("the track's material", () => {
  test("stands with its credit between the mentor's note and the community's, or alone", async () => {
    const { env } = await trackRepo('zig', FILES);
    const { xr } = mentorWithNotes(
      { 'zig/leap.md': 'Mine' },
      { 'zig/leap.md': 'Theirs' },
      { ...env, XDG_CACHE_HOME: tempDir() },
    );
    const { stdout } = await xr(['note', 'zig/leap']);
    expect(stdout).toMatch(
      /^Mine.*exercism\/zig.*Chain.*a chain.*# a snippet.*grace.*approaches\/chain.*the example.*ada.*Theirs$/s,
    );
    expect(stdout).not.toContain('\x1b');
    expect((await xr(['note', 'zig/leap', '--section', 'chain'])).stdout).toMatch(/^From the zig track.*chain$/s);

    const concept = await xr(['note', 'zig/pie']);
    expect(concept.stdout).toMatch(/Design goals.*Constants.*the exemplar/s);
    expect(concept.stdout).not.toContain('Representer');
    expect(await xr(['note', 'zig/absent'])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('no note') });
  });
});
