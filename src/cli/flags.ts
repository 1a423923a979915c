import { Flags } from '@oclif/core';
import { usageError } from '../base/errors.ts';

export const TARGET_HELP =
  'a uuid, a pasted download line, an address or a folder (default: this exercise, else the last downloaded)';

export const TOPIC_HELP =
  'such as rust/luhn, or luhn inside a track (default: this exercise, else the last downloaded)';

export const secondsFlag = Flags.custom<number>({
  helpValue: 'SECONDS',
  parse: async (text, _context, flag) => {
    if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
    throw usageError('usage', `--${flag.name} takes a number of seconds above 0, not "${text}".`);
  },
});

export const jsonFlag = { json: Flags.boolean({ summary: 'Print one JSON document' }) };

/** For every command that runs a student's code. */
export const runFlags = {
  timeout: secondsFlag({ summary: 'Time limit for the tests (default: the timeout setting, 60)' }),
  'no-sandbox': Flags.boolean({ summary: 'Run without the sandbox, this once' }),
};

/** For every command whose point is the verdict. */
export const verdictFlags = {
  tests: Flags.option({
    options: ['original', 'as-is', 'latest'] as const,
    summary: "Which tests to run (default: the track's original ones, unless you edited them)",
  })(),
  runner: Flags.option({
    options: ['auto', 'local', 'container'] as const,
    summary: "Test with your toolchain or in the track's container (default: the runner setting, auto)",
  })(),
};
