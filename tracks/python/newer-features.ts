import type { LanguageFeatures } from '../shared/newer-features.ts';
import { PYTHON } from './toolchain.ts';

export const NEWER_PYTHON: LanguageFeatures = {
  tool: PYTHON.name,
  trackVersion: '3.13',
  suspect:
    /^SyntaxError: f-string|^AttributeError: module '[a-z]+' has no|^ImportError: cannot import name '\w+' from '(itertools|typing|math|functools|collections|enum)'/m,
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
