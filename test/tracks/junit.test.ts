import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJunit } from '../../tracks/shared/junit.ts';

const REPORT = `<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="outer">
    <testcase name="007" classname="Tally"><system-out>hi &amp; bye</system-out></testcase>
    <testsuite name="inner">
      <testcase name="a &lt; b" classname="Tally"><failure message="wanted 1&#10;got 2">at line 4</failure></testcase>
    </testsuite>
    <testcase name="throws" classname="Tally"><error message="boom"><![CDATA[boom <here>]]></error></testcase>
    <testcase name="later" classname="Tally"><skipped/></testcase>
  </testsuite>
</testsuites>`;

test('reads every outcome, in the order of the report', () => {
  expect(parseJunit(REPORT)).toEqual([
    { name: '007', status: 'pass', output: 'hi & bye' },
    { name: 'a < b', status: 'fail', message: 'wanted 1\ngot 2\nat line 4' },
    { name: 'throws', status: 'error', message: 'boom <here>' },
    { name: 'later', status: 'not-run' },
  ]);
});

test('lets the caller name the tests', () => {
  expect(parseJunit(REPORT, ({ classname, name }) => `${classname}.${name}`)?.[0]?.name).toBe('Tally.007');
});

test('gives nothing for a report that is absent or cut short', () => {
  expect(parseJunit(undefined)).toBeUndefined();
  fc.assert(fc.property(fc.nat(REPORT.length - 1), (length) => parseJunit(REPORT.slice(0, length)) === undefined));
});

test('refuses a report that declares entities', () => {
  expect(parseJunit('<!DOCTYPE a [<!ENTITY b "c">]><testsuite><testcase name="&b;"/></testsuite>')).toBeUndefined();
});

test('reads thousands of escaped names', () => {
  const cases = '<testcase name="&quot;a&quot; &#38; b"/>'.repeat(5000);
  const tests = parseJunit(`<testsuite>${cases}</testsuite>`);
  expect(tests).toHaveLength(5000);
  expect(tests?.at(-1)?.name).toBe('"a" & b');
});
