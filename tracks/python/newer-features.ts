import type { Context, TestReport } from '../../src/adapter/index.ts';
import { excuseOldInterpreter, type Language } from '../shared/newer-features.ts';
import { PYTHON } from './toolchain.ts';

const LANGUAGE: Language = {
  tool: PYTHON.name,
  trackVersion: '3.13',
  upgrade: 'https://www.python.org/downloads/',
  introduced: {
    '3.9': anyOf(
      missing('functools|math', 'cache|lcm'),
      /'type' object is not subscriptable|no attribute 'remove(prefix|suffix)'/,
    ),
    '3.10': anyOf(
      missing('itertools', 'pairwise'),
      rejected(/match .*:/),
      /for \|: 'type' and|no attribute 'bit_count'|zip\(\) takes no keyword/,
    ),
    '3.11': missing('typing|enum|math', 'Self|StrEnum|cbrt'),
    '3.12': anyOf(
      missing('itertools|typing|math', 'batched|override|sumprod'),
      rejected(/type \w+(\[.*\])? *=|(def|class) \w+\[/),
    ),
  },
};

/** Most failures, such as a wrong answer, have nothing to do with the version, and deserve no warning about it. */
export function excuseOldPython(context: Context, { compileError, tests }: TestReport): void {
  const mayBeVersion = (message = ''): boolean =>
    /^SyntaxError: f-string|^AttributeError: module /m.test(message) ||
    Object.values(LANGUAGE.introduced).some((pattern) => pattern.test(message));
  excuseOldInterpreter(context, LANGUAGE, {
    compileError: mayBeVersion(compileError) ? compileError : undefined,
    tests: tests.filter(({ status, message }) => status === 'error' && mayBeVersion(message)),
  });
}

function missing(modules: string, names: string): RegExp {
  return new RegExp(`cannot import name '(${names})' from '(${modules})'|'(${modules})' has no attribute '(${names})'`);
}

/** A syntax error in a line that starts like this. */
function rejected(start: RegExp): RegExp {
  return new RegExp(`(?<=^    )(${start.source}).*(?=\\n.*\\nSyntaxError)`, 'm');
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'm');
}
