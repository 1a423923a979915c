import { existsSync } from 'node:fs';
import { usageError } from '../base/errors.ts';
import { nearest } from '../base/text/nearest.ts';

const SHORT_FORMS = new Map<string, string[]>([
  ['t', ['test']],
  ['b', ['bench']],
  ['n', ['note']],
  ['notes', ['note']],
  ['e', ['note', 'edit']],
  ['edit', ['note', 'edit']],
  ['c', ['clean']],
  ['h', ['help']],
]);
const GLOBAL_FLAGS = ['--help', '-h', '--version'];
const OFFICIAL_FLAG = /^(--(uuid|track|exercise|team|force)|-[uteTF])(=|$)/;
const OFFICIAL_FLAG_BEFORE_VALUE = /^(--(uuid|track|exercise|team)|-[uteT])$/;

/** Spells out short forms, and makes `xr TARGET` mean `xr test TARGET`. */
export function normaliseArguments(argv: string[], commandIds: string[]): string[] {
  const [first, ...rest] = joinPastedLines(argv);
  if (first === undefined) return ['--help'];
  if (GLOBAL_FLAGS.includes(first)) return argv;
  const words = spellOut([first, ...rest]);
  if (words[0] === 'help')
    return ['help', 'version', undefined].includes(rest[0])
      ? ['--help']
      : [...normaliseArguments(rest, commandIds), '--help'];
  const commands = commandIds.map((id) => id.replace(/:.*/, ''));
  if (commands.includes(words[0] ?? '')) return words;
  if (first === 'version' && !existsSync(first)) return ['--version'];
  const meant = /^[a-z]+$/i.test(first) && !existsSync(first) && nearest(first, [...commands, 'help', 'version']);
  if (meant) throw usageError('usage', `"${first}" is not a command or a folder. Did you mean: xr ${meant}`);
  return ['test', ...words];
}

export function spellOut(argv: string[]): string[] {
  const command = SHORT_FORMS.get(argv[0] ?? '');
  return command ? [...command, ...argv.slice(1)] : argv;
}

/** Makes one argument of an `exercism download --uuid=…` line that was pasted without quotes, or of its flag alone. */
function joinPastedLines(argv: string[]): string[] {
  const [word, next] = argv;
  if (word === undefined || word === '--') return argv;
  const isLine = /^exercism(\.exe)?$/.test(word) && (next === 'download' || next === 'd');
  if (!isLine && !/^--uuid(=|$)/.test(word)) return [word, ...joinPastedLines(argv.slice(1))];
  const start = isLine ? 2 : 0;
  let end = start;
  while (OFFICIAL_FLAG.test(argv[end] ?? '')) end += OFFICIAL_FLAG_BEFORE_VALUE.test(argv[end] ?? '') ? 2 : 1;
  return [['exercism download', ...argv.slice(start, end)].join(' '), ...joinPastedLines(argv.slice(end))];
}

/** xr's own arguments, and those after `--` that belong to the test runner. */
export function splitAtDoubleDash(argv: string[]): [own: string[], passedOn: string[]] {
  const index = argv.indexOf('--');
  return index < 0 ? [argv, []] : [argv.slice(0, index), argv.slice(index + 1)];
}
