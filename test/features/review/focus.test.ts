import { expect, test } from 'vitest';
import { quoteOf, remarkWith } from '../../notes/matching.ts';

const filler = (count, from = 0) =>
  Array.from({ length: count }, (_, index) => `    a${from + index} = f()\n`).join('');
const FUNCTION = `def brew(text):\n${filler(9)}    one = text.lower()\n    two = text.lower()\n${filler(9, 9)}    return stir(one)\n`;

test.each([
  [['rule: { kind: function_definition, has: { stopBy: end, pattern: stir($A) } }'], '    return stir(one)'],
  [
    [
      'rule: { kind: function_definition, all: [{ has: { field: name, regex: brew } }, { has: { stopBy: end, pattern: stir($A) } }] }',
    ],
    '    return stir(one)',
  ],
  [
    ["rule: { kind: function_definition, regex: '(?s:.*\\.lower\\(\\)){2}' }"],
    '    one = text.lower()\n    two = text.lower()',
  ],
  [['rule: { kind: function_definition, has: { field: body, regex: stir } }'], '    return stir(one)'],
  [['rule: { kind: function_definition }', 'quote: two = $A'], '    two = text.lower()'],
  [['rule: { kind: function_definition, pattern: $CODE }', 'where: $CODE ~ two = \\w+'], '    two = text.lower()'],
  [['rule: { kind: function_definition, has: { kind: parameters, regex: text } }'], 'def brew(text):'],
  [['when: def $F($$$): $$$', 'quote: $F'], 'def brew(text):'],
])('a rule on a whole function quotes the lines that it is about: %j', (comments, lines) => {
  expect(quoteOf(remarkWith('python', ...comments), FUNCTION)).toBe(lines);
});

test.each([
  'when: $XS.reduce(0) { |$A, $B| $A + $B }',
  'when: $_.reduce(0) { |$A, $B| $A + $B }',
  'rule: { pattern: "$XS.reduce(0) { $$$ }" }',
])('of a long chain, only the call is quoted: %s', (comment) => {
  const last = '  .reduce(0) { |acc, x| acc + x }';
  expect(quoteOf(remarkWith('ruby', comment), `list\n${'  .map(&:succ)\n'.repeat(9)}${last}`)).toBe(last);
});

test('a short match is quoted whole', () => {
  const loop = 'for x in xs:\n    if x:\n        stir(x)';
  expect(
    quoteOf(remarkWith('python', 'rule: { kind: for_statement, has: { stopBy: end, pattern: stir($A) } }'), loop),
  ).toBe(loop);
});
