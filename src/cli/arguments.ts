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

/** Spells out short forms, and makes `xr TARGET` mean `xr test TARGET`. */
export function normaliseArguments(argv: string[], commandIds: string[]): string[] {
  const [first, ...rest] = argv;
  if (first === undefined) return ['--help'];
  if (GLOBAL_FLAGS.includes(first)) return argv;
  const words = [...(SHORT_FORMS.get(first) ?? [first]), ...rest];
  if (words[0] === 'help') return rest.length === 0 ? ['--help'] : [...normaliseArguments(rest, commandIds), '--help'];
  return commandIds.some((id) => id.split(':')[0] === words[0]) ? words : ['test', ...argv];
}

/** xr's own arguments, and those after `--` that belong to the test runner. */
export function splitAtDoubleDash(argv: string[]): [own: string[], passedOn: string[]] {
  const index = argv.indexOf('--');
  return index < 0 ? [argv, []] : [argv.slice(0, index), argv.slice(index + 1)];
}
