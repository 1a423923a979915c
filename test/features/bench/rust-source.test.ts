import fc from 'fast-check';
import { expect, test } from 'vitest';
import { benchProgram, hideInputs } from '../../../tracks/rust/bench-source.ts';

const hidden = (source) => hideInputs(source).replaceAll('std::hint::black_box', 'HIDE');

test.each([
  ['assert_eq!(add(1,[2, 3]), 6)', 'assert_eq!(add(HIDE(1),HIDE([2, 3])), 6)'],
  ['f(g("a,)"))', 'f(HIDE(g(HIDE("a,)"))))'],
  ['let text = "abc";', 'let text = HIDE("abc");'],
  ['"abc".is_valid()', 'HIDE("abc").is_valid()'],
  ['b"abc".to_vec()', 'b"abc".to_vec()'],
  ['fn helper(x: u8) {}', 'fn helper(x: u8) {}'],
  ['map(list, |x| x)', 'map(list, |x| x)'],
  ['#[cfg(test)] Some(1) // f(1)', '#[cfg(test)] Some(1) // f(1)'],
])('%s becomes %s', (source, expected) => {
  expect(hidden(source)).toBe(expected);
});

test('hiding inputs only adds calls', () => {
  const piece = fc.constantFrom('f(', ')', ',', '"', 'x', '[', ']', '\n', '//', ' ', 'let a = 1;');
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bare = (text) => text.replaceAll('std::hint::black_box(', '').replaceAll(')', '');
      expect(bare(hideInputs(pieces.join('')))).toBe(bare(pieces.join('')));
    }),
  );
});

test('tests that panic or sleep are left out, and nested ones are reached', () => {
  const { program, leftOut } = benchProgram(
    `#[test]\n#[should_panic]\nfn panics() {}\n#[test]\nfn naps() { sleep(d); }\nmod inner {\n#[test]\nfn works() {}\n}`,
    true,
  );
  expect(leftOut).toEqual([
    { name: 'panics', reason: 'it expects a panic' },
    { name: 'naps', reason: 'it sleeps' },
  ]);
  expect(program).toContain('name: "inner::works"');
});
