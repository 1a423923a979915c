import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageOf } from '../../../src/features/review/match/languages/index.ts';
import { compilePattern } from '../../../src/features/review/match/pattern.ts';
import { matchOf, mistakesOf, remarkWith } from '../../notes/matching.ts';

function lineOf(track, pattern, text) {
  const remark = remarkWith(track, `when: ${pattern}`);
  expect(mistakesOf(remark)).toEqual([]);
  return matchOf(remark, text)?.place.line;
}

const inGo = (body) => `package p\nfunc f() {\n${body}\n}\n`;
const inClass = (body) => `class A {\nint f(int[] a) {\n${body}\n}\n}\n`;
const inC = (body) => `#include <x.h>\nint f(int a) {\n${body}\n}\n`;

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
  ['javascript', 'if ($A) { return true; }\\nreturn false;', 'if (a) return true\nreturn false', 1],
  [
    'javascript',
    'if ($A) { return true; } else { return false; }',
    'if (a) {\nreturn true\n} else {\nreturn false\n}',
    1,
  ],
  ['javascript', 'if ($A) { return true; } else { return false; }', 'if (a) return true; else return false;', 1],
  ['javascript', "$A.split('').map(($X) => $X)", 'a.split("").map(x => x)', 1],
  ['javascript', '$A.map($X => $X)', 'a.map((x) => x)', 1],
  ['python', '"".join($A)', "''.join(a)", 1],
  ['typescript', '$A as any', 'const a = b as any;', 1],
  ...['java', 'csharp', 'cpp', 'c'].flatMap((track) => {
    const within = /java|sharp/.test(track) ? inClass : inC;
    return [
      [track, '$A == true', within('if (g(a) /* so */ == true) h();'), 3],
      [track, 'g($$$)', within('return 1 + g(1, 2);'), 3],
      [track, '$A.size()', within('return a.size();'), 3],
      [track, '$A = $A + $B', within('x = x + 2;'), 3],
      [track, 'if ($A) { return true; }\\nreturn false;', within('if (a) {\nreturn true; // yes\n}\nreturn false;'), 3],
      [track, 'if ($A) return true; else return false;', within('if (a) return true;\nelse return false;'), 3],
      [track, 'for (int $I = 0; $I < $N; $I++) { $$$ }', within('for (int i = 0; i < n; i++) { g(); h(); }'), 3],
      [track, 'while ($C) { $$$BODY }', within('while (a) { g(); h(); }'), 3],
      [track, 'if ($C) { $$$A } else { $$$B }', within('if (a) { g(); h(); } else { int i = 1; }'), 3],
      [track, 'while ($C) { $$$\\n g(); $$$ }', within('while (a) { h(); i(); g(); h(); }'), 3],
      [track, 'while ($C) { $$$; return $R; }', within('while (a) { h(); i(); return 1; }'), 3],
      [track, '$T $V = $E;\\nreturn $V;', within('int v = g();\nreturn v;'), 3],
      [track, 'int f($$$) { $$$ }', within('g();\nreturn 1;'), 2],
    ];
  }),
  ['java', 'System.out.println($$$)', inClass('System.out.println("a");'), 3],
  ['java', 'catch (Exception $E) { $$$ }', inClass('try { g(); }\ncatch (Exception e) { h(); }'), 4],
  ['java', 'public $T $F;', 'class A {\npublic int a;\n}', 2],
  ['java', 'ArrayList<$T>', inClass('ArrayList<String> a = g();'), 3],
  ['csharp', '$"{$A}"', inClass('return $"{a}";'), 3],
  ['csharp', '$A.Where($F).Count()', inClass('return a.Where(x => x > 1).Count();'), 3],
  ['csharp', 'foreach (var $X in $XS) { $$$ }', inClass('foreach (var x in a) { g(x); }'), 3],
  ['cpp', 'using namespace std;', '#include <x>\nusing namespace std;\n', 2],
  ['cpp', 'std::cout << $A', inC('std::cout << a << std::endl;'), 3],
  ['cpp', 'std::string $S', 'int f(std::string s);', 1],
  ['cpp', 'std::pow($A, 2)', inC('return std::pow(a, 2);'), 3],
  ['ruby', '$A.each do |$X|\\n  $$$\\nend', 'def f\n  a.each do |x|\n    g # so\n    h\n  end\nend', 2],
  ['ruby', '$A.map { |$X| $X.$M }', 'a.map { |x| x.upcase }', 1],
  ['ruby', 'if $A\\n  true\\nelse\\n  false\\nend', 'def f\n  if a\n    true\n  else\n    false\n  end\nend', 2],
  ['ruby', '$V = $E\\nreturn $V', 'def f\n  v = 1\n  return v\nend', 2],
  ['ruby', '$stdout.puts($$$)', '$stdout.puts(1)', 1],
  ['kotlin', '$A!!', 'fun f(a: Int?): Int {\n  return a!! // sure\n}', 2],
  ['php', '$this->$F == $B', '<?php\nif ($this->a == 1) { f(); }', 2],
  ['elixir', 'length($A) == 0', 'def f(a) do\n  length(a) == 0\nend', 2],
  ['bash', 'expr $$$', '#!/bin/bash\nx=$(expr 1 + 2)', 2],
  ['lua', '$A == true', '-- a == true\nif a == true then f() end', 2],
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
  ['csharp', 'for (int $I = 0; $I < $N; $I++) { $$$ }', inClass('for (int i = 0; i <= n; i++) { g(); }')],
  ['csharp', 'for (int $I = 0; $I < $N; $I++) { $$$ }', inClass('for (int i = 0; j < n; i++) { g(); }')],
  ['csharp', 'while ($C) { $$$; g(); }', inClass('while (a) { g(); h(); }')],
  ['csharp', '$A % $A', inClass('return n % q;')],
  ['csharp', 'while (g($A)) { $$$ }', inClass('while (g(1, 2)) { h(); }')],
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
