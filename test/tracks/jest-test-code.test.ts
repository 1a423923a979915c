import { expect, test } from 'vitest';
import { withTestCode } from '../../tracks/shared/jest/test-code.ts';

const SOURCE = `describe('a', () => {
  // it('works', () => {})
  it('works', () => expect(f(')')).toMatch(/\\(/))
  it("isn't short", () => {
    expect(f(2)).toBe(\`(\`)
  })
  it(\`case \${n}\`, () => {})
})
describe('b', () => test('works', () => expect(g()).toBe(1)))
`;

test("each of jest's tests gets its own code, whether it takes one line or several", () => {
  const tests = ['a > works', "a > isn't short", 'a > case 1', 'b > works'].map((name) => ({
    name,
    file: 'a.test.ts',
  }));
  expect(withTestCode(tests, () => SOURCE).map(({ code }) => code)).toEqual([
    "it('works', () => expect(f(')')).toMatch(/\\(/))",
    'it("isn\'t short", () => {\n  expect(f(2)).toBe(`(`)\n})',
    undefined,
    "test('works', () => expect(g()).toBe(1))",
  ]);
});
