import { expect, test } from 'vitest';
import { describeInTerminal } from '../../support/terminal.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { writeFiles } from '../../support/xr.ts';
import { openDesk, WIDE } from './desk-support.ts';
import { mentoring, SOURCE, textsIn } from './support.ts';

const withPython = await describeTrack('python');
const NOTES = {
  'notes/python/digit-sum.md': '## Idle zero\n<!-- when: $A + 0 -->\n<!-- weight: 5 -->\nIt changes nothing.\n',
};
const codeWith = (ending) => `def digit_sum(number):\n    return sum(int(digit) for digit in str(number)) ${ending}\n`;

withPython('drafts in xr next', () => {
  test('one that was shown and not sent leaves its points for the next iteration', async () => {
    const { ask, submit, site, idOf, data, xr } = await mentoring();
    writeFiles(data, NOTES);
    ask('ada');
    for (const comment of ['first', 'second']) {
      if (comment === 'second') submit('ada');
      site.solutions.get(idOf('ada')).files[SOURCE] = codeWith(`+ 0  # ${comment}`);
      expect((await xr(['next'])).stdout).toMatch(new RegExp(`# ${comment}.*Draft.*Idle zero`, 's'));
    }
  });

  describeInTerminal('in a terminal', () => {
    test('one on an iteration that another run has overtaken is made again', async () => {
      const setup = await mentoring();
      const discussion = setup.site.start(setup.ask('ada'), 'Welcome.');
      setup.site.answer(discussion, 'Like this?');
      await setup.xr(['download', setup.idOf('ada')]);
      const desk = await openDesk(setup, [], WIDE);
      await desk.ready('ada');
      await setup.xr(['download', setup.submit('ada', 'second')]);
      expect(await desk.press('r', 'Post this to')).toContain('newer iteration');
      await desk.press('y', 'Posted to');
      expect(textsIn(discussion).at(-1)).toMatch(/^Thanks for the new iteration!/);
    });

    test('a reused one warns of a remark that does not match here', async () => {
      const setup = await mentoring();
      const { ask, site, idOf, data, xr, send } = setup;
      writeFiles(data, NOTES);
      for (const [handle, ending] of Object.entries({ ada: '+ 0', bob: '- 0' })) {
        ask(handle);
        site.solutions.get(idOf(handle)).files[SOURCE] = codeWith(ending);
      }
      await send(idOf('ada'), `${(await xr(['review', idOf('ada')])).stdout}\n\nMy own words.`);
      const desk = await openDesk(setup, [], WIDE);
      await desk.ready('bob');
      expect(await desk.press('U', '"Idle zero" does not seem to apply')).not.toContain('+ 0');
    });
  });
});
