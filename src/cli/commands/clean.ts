import { Flags } from '@oclif/core';
import { usageError } from '../../base/errors.ts';
import { XrCommand } from '../command.ts';

const HOUR_MS = 3_600_000;
const HOURS_IN: Record<string, number> = { h: 1, d: 24, w: 7 * 24 };

const ageFlag = Flags.custom<number>({
  helpValue: 'AGE',
  parse: async (text) => {
    const [, count, unit = 'd'] = /^(\d+(?:\.\d+)?) ?(h|hours?|d|days?|w|weeks?)?$/.exec(text) ?? [];
    const hours = HOURS_IN[unit.charAt(0)];
    if (count && hours) return Number(count) * hours * HOUR_MS;
    throw usageError('usage', `--older-than takes an age such as 12h, 30d or 8w, not "${text}".`);
  },
});

export default class Clean extends XrCommand {
  static override summary = "Remove downloaded students' solutions and their kept iterations";
  static override description =
    'Shows what it will remove, names the folders that hold your edits, and asks. Your own solutions, notes and ' +
    'benchmarks always stay. Short form: `xr c`.';
  static override examples = [
    'xr clean',
    'xr clean --older-than 30d',
    'xr clean --keep-edits --yes',
    'xr clean --cache',
  ];
  static override flags = {
    'older-than': ageFlag({ summary: 'Only solutions not downloaded or edited for this long: 12h, 30d or 8w' }),
    cache: Flags.boolean({ summary: 'Also empty the cache of packages and builds' }),
    'keep-edits': Flags.boolean({ summary: 'Spare the solutions that may hold your work' }),
    yes: Flags.boolean({ char: 'y', summary: 'Do not ask' }),
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(Clean);
    const { clean } = await import('../../features/clean/clean.ts');
    await clean({
      yes: flags.yes,
      cache: flags.cache,
      keepEdits: flags['keep-edits'],
      olderThanMs: flags['older-than'],
    });
  }
}
