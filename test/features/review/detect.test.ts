import { expect, test } from 'vitest';
import { matchOf, remarkWith } from '../../notes/matching.ts';

const branch = (value) => `return text.slice(0, ${value}).padEnd(9) + end;`;
const body = (value) => `    return round(self.seconds / YEAR / ${value}, 2)\n`;

test.each([
  ['twin-branches', 'javascript', `f();\nif (a) { ${branch(1)} } else if (b) { g(); } else { ${branch(2)} }`, 2],
  ['twin-branches', 'javascript', `if (a) { ${branch(1)} } else { ${branch('size')} }`, undefined],
  ['twin-branches', 'javascript', 'if (a) { return 1; } else { return 2; }', undefined],
  ['twin-branches', 'python', `if a:\n${body(1)}elif b:\n    pass\nelse:\n${body(2)}`, 1],
  ['twin-functions', 'python', `x = 1\ndef a(self):\n    """A."""\n${body(0.2)}def b(self):\n${body(0.6)}`, 2],
  ['twin-functions', 'python', `def a(self):\n${body(0.2)}def b(self):\n${body('other')}`, undefined],
  ['repeated-expression', 'ruby', 'a = f(x[i] + y[i])\nb = f(x[i] + y[i])\nc = f(x[i] + y[i])', 1],
  ['repeated-expression', 'ruby', 'a = f(x[i] + y[i])\nb = f(x[i] + y[i])', undefined],
  ['repeated-number', 'rust', 'fn f() {\nlet a = b * 60;\nlet c = d / 60;\nlet e = g % 60;\n}', 2],
  ['repeated-number', 'rust', 'const A: [u8; 3] = [\n60,\n60,\n60];', undefined],
  ['uneven-indentation', 'java', 'class A {\n  void f() {\n    g();\n      h();\n  }\n}', 4],
  ['uneven-indentation', 'java', 'class A {\n  void f() { g();\n    h(); i();\n    j();\n  }\n}', undefined],
])('%s in %s: %j', (name, track, code, line) => {
  expect(matchOf(remarkWith(track, `detect: ${name}`), code)?.place.line).toBe(line);
});
