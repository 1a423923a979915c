import { expect, test } from 'vitest';
import { matchOf, remarkWith } from '../../notes/matching.ts';

const branch = (value) => `return text.slice(0, ${value}).padEnd(9) + end;`;
const body = (value) => `    return round(self.seconds / YEAR / ${value}, 2)\n`;
const sum = (value) => `round(n * n + (n - ${value}) * (n + m))`;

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
  ['twin-functions', 'elixir', `def a(n), do: ${sum(1)}\ndef b(n) do\n  ${sum(2)}\nend`, 1],
  ['twin-functions', 'elixir', `def a(:x, n), do: ${sum(1)}\ndef a(:y, n), do: ${sum(2)}`, undefined],
  ['twin-functions', 'haskell', `a :: Int -> Int\na n = ${sum(1)}\nb n = ${sum(2)}`, 2],
  ['twin-functions', 'haskell', `a X n = ${sum(1)}\na Y n = ${sum(2)}`, undefined],
  ['twin-functions', 'swift', `func a(n: Int) { ${sum(1)} }\nfunc b(n: Int) { ${sum(2)} }`, 1],
  ['twin-functions', 'fsharp', `let a n = ${sum(1)}\nlet b n = ${sum(2)}\n`, 1],
  ['twin-functions', 'fsharp', `let f n =\n  let a = ${sum(1)}\n  let b = ${sum(2)}\n  a + b\n`, undefined],
  ['twin-branches', 'elixir', `if a do\n  ${sum(1)}\nelse\n  ${sum(2)}\nend`, 1],
  ['twin-branches', 'elixir', `if a, do: ${sum(1)}, else: ${sum(2)}`, 1],
  ['twin-branches', 'haskell', `f n = if a then ${sum(1)} else ${sum(2)}`, 1],
  ['twin-branches', 'swift', `if a { ${sum(1)} } else if b { g() } else { ${sum(2)} }`, 1],
  ['twin-branches', 'fsharp', `let f n = if a then ${sum(1)} elif b then 0 else ${sum(2)}\n`, 1],
  ['repeated-expression', 'elixir', `def f(n) do\n  a = ${sum(1)}\n  b = ${sum(1)}\n  c = ${sum(1)}\nend`, 2],
  ['repeated-expression', 'elixir', 'def f({:cup, n}, {:to, m}), do: 1\n'.repeat(3), undefined],
  ['uneven-indentation', 'elixir', 'def f do\n  g()\n    h()\nend', 3],
])('%s in %s: %j', (name, track, code, line) => {
  expect(matchOf(remarkWith(track, `detect: ${name}`), code)?.place.line).toBe(line);
});
