import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'emacs', minimum: '28.1', install: apt('emacs-nox', trackGuide('emacs-lisp')) }],
  commands: eachTestFile('.el', (file) => ({
    args: [...['-Q', '-batch', '-l', 'ert', '-l', file], ...['-f', 'ert-run-tests-batch-and-exit']],
  })),
  passed: /^Ran ([1-9]\d*) tests?, \1 results? as expected/m,
  doesNotLoad: /^\s+load-file\(/m,
  noise: /^\s+passed +\d|^ {2}\S|^Test \S+ backtrace:|^Loading /,
  language: {
    trackVersion: '30.2',
    introduced: {
      '30.1': /void-function (value<|drop|merge-ordered-lists)(?=\))/,
      '29.1': /void-function (n?take|string-equal-ignore-case|string-split|seq-(split|keep|positions))(?=\))/,
    },
  },
};

export default exitCodeAdapter(entry);
