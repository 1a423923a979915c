import { expect, test } from 'vitest';
import { fixed, matchOf, mistakesOf, remarkWith } from '../../notes/matching.ts';

const TWO_SUMS = 'def square(n):\n    return sum(a)\ndef total():\n    # TODO: more\n    return sum(bb)\n';

test.each([
  [['when: sum($A)'], 2],
  [['when: sum($A)', 'inside: def total($$$): $$$'], 5],
  [['when: sum($A)', 'inside: def other($$$): $$$'], undefined],
  [['when: sum($A)', 'inside: def other($$$): $$$', 'inside: def total($$$): $$$'], 5],
  [['when: sum($A)', 'not-inside: def square($$$): $$$'], 5],
  [['when: sum($A)', 'not-inside: kind: function_definition'], undefined],
  [['when: sum($A)', 'inside: def $F($$$): $$$', 'where: $F ~ (?i)^TOT'], 5],
  [['when: sum($A)', 'where: $A !~ ^.$'], 5],
  [['when: sum($A)', 'where: $OTHER ~ x'], 2],
  [['when: sum($A)', 'needs: max($$$)'], undefined],
  [['when: sum($A)', 'needs: sum(bb)'], 2],
  [['when: sum($A)', 'needs: def total(): return sum($A)'], 5],
  [['rule: { kind: comment, regex: TODO }'], 4],
  [['when: sum($A)', 'unless: sum(bb)'], undefined],
  [['rule: { kind: identifier, regex: ^bb$ }'], 5],
  [['rule:\n  pattern: sum($A)\n  has:\n    stopBy: end\n    regex: ^bb$\n'], 5],
  [['rule: pattern: sum($A)\n     has:\n       regex: bb'], 5],
  [['rule:\nrule:\n  pattern: sum($A)\nconstraints:\n  A: { regex: bb }'], 5],
  [['when-comment: TODO'], 4],
  [['when-comment: sum'], undefined],
])('%j finds line %s', (comments, line) => {
  const remark = remarkWith('python', ...comments);
  expect(mistakesOf(remark)).toEqual([]);
  expect(matchOf(remark, TWO_SUMS)?.place.line).toBe(line);
});

test.each([
  'rule: kind: no_such',
  'rule: [',
  'rule: x',
  'where: A is b',
  'where: $A ~ (',
  'inside: def (',
  'detect: x',
])('"%s" is a mistake', (comment) => {
  expect(mistakesOf(remarkWith('python', 'when: sum($A)', comment))).toHaveLength(1);
});

const APPEND = 'when: $L = []\\nfor $X in $Y:\\n  $L.append($Z)';
const LONGER_LOOP = 'a = []\nfor b in c:\n  a.append(b)\n  d()';

test('an exact match holds nothing beyond its pattern', () => {
  expect(matchOf(remarkWith('python', APPEND), LONGER_LOOP)).toBeDefined();
  expect(matchOf(remarkWith('python', APPEND, 'exact'), LONGER_LOOP)).toBeUndefined();
});

test.each([
  [
    'python',
    [APPEND, 'fix: $L = [$Z for $X in $Y]'],
    'def f():\n  a = []  # é😀\n  for b in c:\n    a.append(b * 2)\n  return a',
    'def f():\n  a = [b * 2 for b in c]\n  return a',
  ],
  ['python', [APPEND, 'fix: $L = [$Z for $X in $Y]'], LONGER_LOOP, undefined],
  ['python', ['when: False if $A else True', 'fix: not $A'], 'x = False if a or b else True', 'x = not (a or b)'],
  ['python', ['when: False if $A else True', 'fix: not $A'], 'x = False if a < b else True', 'x = not a < b'],
  ['python', ['when: add($A, $B)', 'fix: $A + $B'], 'x = 2 * add(a, b)', 'x = 2 * (a + b)'],
  [
    'python',
    ['when: if $C:\\n  return $A\\nelse:\\n  $$$REST', 'fix: if $C:\\n  return $A\\n$$$REST'],
    'def f():\n\tif a:\n\t\treturn 1\n\telse:\n\t\tg()\n\t\tif b:\n\t\t\th()\n',
    'def f():\n\tif a:\n\t\treturn 1\n\tg()\n\tif b:\n\t\th()\n',
  ],
  [
    'python',
    ['when: $A ** 0.5', 'fix: math.sqrt($A)', 'import: import math'],
    '"""Doc."""\nx = a ** 0.5',
    '"""Doc."""\n\nimport math\nx = math.sqrt(a)',
  ],
  ['javascript', ['when: console.log($$$)', 'fix:'], 'f();\n  console.log(1);\ng();', 'f();\ng();'],
  ['javascript', ['when: var $A = $B', 'fix: let $A = $B'], 'var a = 1;', 'let a = 1;'],
  ['javascript', ['when: $A == $B', 'fix: $A === $B'], 'a == 1 || a == 2;\nb == 3;', 'a === 1 || a === 2;\nb == 3;'],
  ['rust', ['when: return $A;', 'fix: $A'], 'fn f() -> u8 { return 1; }', 'fn f() -> u8 { 1 }'],
  [
    'go',
    ['when: fmt.Sprint($A)', 'fix: strconv.Itoa($A)', 'import: import "strconv"'],
    'package p\n\nimport (\n\t"fmt"\n)\n\nvar a = fmt.Sprint(1)\n',
    'package p\n\nimport (\n\t"strconv"\n)\n\nvar a = strconv.Itoa(1)\n',
  ],
  [
    'csharp',
    ['when: if ($C) { return $A; } else { $$$REST }', 'fix: if ($C) { return $A; }\\n$$$REST'],
    'int F()\n{\n    if (a) { return 1; }\n    else\n    {\n        G();\n        return 2;\n    }\n}',
    'int F()\n{\n    if (a) { return 1; }\n    G();\n    return 2;\n}',
  ],
  [
    'cpp',
    ['when: while ($C) { $$$A; log($X); $$$B }', 'fix: while ($C) { $$$A $$$B }'],
    'void f() { while (a) { b(); c(); log(1); d(); } }',
    'void f() { while (a) { b(); c(); d(); } }',
  ],
  [
    'java',
    ['rule: pattern: "$T $V = $E;\\nreturn $V;"', 'fix: return $E;'],
    'class A { int f() { int v = g(); return v; } }',
    'class A { int f() { return g(); } }',
  ],
])('%s: %j rewrites the code', (track, comments, before, after) => {
  expect(fixed(remarkWith(track, ...comments), before)).toBe(after);
});
