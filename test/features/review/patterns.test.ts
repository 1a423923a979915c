import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finderFor } from '../../../src/features/review/match/code.ts';
import { languageOf } from '../../../src/features/review/match/languages.ts';
import { compilePattern } from '../../../src/features/review/match/pattern.ts';

function lineOf(track, pattern, text) {
  const language = { ...languageOf(track), files: /./ };
  const rule = compilePattern(pattern, language);
  expect(rule, 'a valid pattern').toBeDefined();
  return finderFor([{ path: 'solution', text }], language)(rule)?.line;
}

const inGo = (body) => `package p\nfunc f() {\n${body}\n}\n`;

test.each([
  ['python', 'sum(range($$$))', 'x = 1\ny = 2 * sum(\n  range(1, 5),  # all\n)', 2],
  [
    'python',
    'if $A:\\n  return True\\nelse:\\n  return False',
    'if a:\n    # é😀\n    return True\nelse:\n    return False',
    1,
  ],
  ['python', '$A.split("\\n")', '"é😀"  # 😀\nx.split("\\n")', 2],
  ['python', '$L = []\\nfor $X in $Y:\\n  $L.append($Z)', 'def f():\n a = []\n\n for b in c:\n  a.append(b)', 2],
  ['python', 'except:\\n  $$$', 'try:\n  f()\nexcept:\n  g()', 3],
  ['python', 'for $I in range(len($A)): $$$', 'for i in range(len(a)):\n  f()\n  g()', 1],
  ['go', 'fmt.Sprintf($$$)', inGo('return fmt.Sprintf("%d", 1)'), 3],
  ['go', 'strings.ToLower($A)', inGo('x := strings.ToLower(y)'), 3],
  ['go', '[]rune($A)', inGo('x := []rune(y)'), 3],
  ['go', 'if $A { return true }\\nreturn false', inGo('if a {\n// yes\nreturn true\n}\nreturn false'), 3],
  ['go', 'if $A { return true } else { return false }', inGo('if a {\nreturn true\n} else {\nreturn false\n}'), 3],
  ['go', 'func init() { $$$ }', 'package p\nfunc init() {\nf()\n}\n', 2],
  ['go', 'map[rune]bool', inGo('x := make(map[rune]bool)'), 3],
  ['rust', 'if $A { true } else { false }', 'fn f() {\n if a { /* so */ true } else { // no\n false }\n}', 2],
  ['rust', '&Vec<$T>', 'fn f(\nv: &Vec<u8>) {}', 2],
  ['rust', '$A: &String', 'fn f(v: &String) {}', 1],
  ['rust', 'match $A { $$$ }', 'fn f() { match a { 1 => 2, _ => 3 } }', 1],
  ['rust', 'return $A;', 'fn f() { return 1; }', 1],
  ['rust', 'let mut $V = Vec::new();\\nfor $X in $Y { $$$ }', 'fn f() { let mut v = Vec::new(); for a in b {} }', 1],
  ['javascript', '$A == $B', 'if (a /* loose */ == b) f();', 1],
  ['javascript', 'var $A = $B', 'var a = 1;', 1],
  ['javascript', 'for ($$$) { $$$ }', 'for (let i = 0; i < 3; i++) { f(); }', 1],
  ['javascript', 'constructor($$$) { $$$ }', 'class A {\n constructor() { f(); } }', 2],
  ['typescript', '$A as any', 'const a = b as any;', 1],
])('%s: %s matches', (track, pattern, code, line) => {
  expect(lineOf(track, pattern, code)).toBe(line);
});

test.each([
  ['python', 'sum(range($$$))', '# sum(range(3))\nx = "sum(range(3))"'],
  ['python', '$L = []\\nfor $X in $Y:\\n  $L.append($Z)', 'a = []\nfor b in c:\n  other.append(b)'],
  ['go', 'fmt.Sprintf($$$)', inGo('fmt.Sprint(1) // fmt.Sprintf("")')],
  ['go', 'total', inGo('f()')],
  ['rust', '$A.unwrap()', '#[cfg(test)]\nmod tests { fn f() { a.unwrap(); } }'],
  ['javascript', '$A == $B', 'a === b'],
])('%s: %s leaves other code alone', (track, pattern, code) => {
  expect(lineOf(track, pattern, code)).toBeUndefined();
});

test.each([
  ['python', 'sum(range('],
  ['python', ''],
  ['python', '$$$'],
  ['go', 'fmt.Sprintf($$$'],
  ['rust', '.unwrap('],
  ['rust', '$A +'],
  ['javascript', 'if ('],
])('%s: "%s" is a bad pattern', (track, pattern) => {
  expect(compilePattern(pattern, languageOf(track))).toBeUndefined();
});

test('no text makes the compiler throw', () => {
  const piece = fc.constantFrom('$A', '$$$', '(', ')', '{', '}', '\\n', '"', 'f', ' ', '.', ';', '…', '😀', 'if');
  const track = fc.constantFrom('go', 'python', 'rust', 'javascript');
  fc.assert(
    fc.property(fc.array(piece), track, (pieces, name) => {
      expect(() => compilePattern(pieces.join(''), languageOf(name))).not.toThrow();
    }),
  );
});
