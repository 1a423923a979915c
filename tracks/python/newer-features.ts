import type { Context, TestReport } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { PYTHON } from './toolchain.ts';

/** What the site runs, and so what students may write. */
const TRACK_VERSION = '3.13';

/** How an older Python complains about the additions that solutions use most. */
const COMPLAINTS: [since: string, complaint: RegExp][] = [
  ['3.9', /'type' object is not subscriptable|attribute 'remove(prefix|suffix)'/],
  ['3.9', missingFrom('functools|math', 'cache|lcm')],
  ['3.10', /^ +match .*:\n.*\nSyntaxError|for \|: 'type' and|attribute 'bit_count'|zip\(\) takes no keyword/m],
  ['3.10', missingFrom('itertools', 'pairwise')],
  ['3.11', missingFrom('typing|enum|math', 'Self|StrEnum|cbrt')],
  ['3.12', /^ +(type \w+(\[.*\])? *=|(def|class) \w+\[).*\n.*\nSyntaxError/m],
  ['3.12', missingFrom('itertools|typing|math', 'batched|override|sumprod')],
];

function missingFrom(modules: string, names: string): RegExp {
  return new RegExp(`import name '(${names})' from '(${modules})'|module '(${modules})' has no attribute '(${names})'`);
}

/** Throws if a failure comes from a feature that the installed Python lacks, and warns if one may. */
export function blameOldPython(context: Context, { compileError = '', tests }: TestReport): void {
  const installed = context.tool(PYTHON.name)?.version ?? '';
  if (isAtLeast(installed, TRACK_VERSION)) return;
  const errors = [compileError, ...tests.map(({ status, message }) => (status === 'error' && message) || '')];
  for (const [since, complaint] of COMPLAINTS) {
    if (isAtLeast(installed, since) || !errors.some((error) => complaint.test(error))) continue;
    const problem = `python ${installed} is too old: this solution uses a feature of ${since}.`;
    throw context.cannotRun('toolchain_too_old', `${problem} Install a newer one: https://www.python.org/downloads/`);
  }
  if (/^SyntaxError: f-string/m.test(compileError) && !isAtLeast(installed, '3.12')) {
    context.warn(
      `Python ${installed} is stricter about f-strings than the site's ${TRACK_VERSION}, which may accept this.`,
    );
  }
}
