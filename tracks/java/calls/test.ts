import type { BoundCall, FailingCall, Value } from '../../../src/adapter/index.ts';
import { failingCode } from '../../shared/calls/failing-code.ts';
import { camelCase } from '../../shared/calls/names.ts';
import { typeOf } from '../../shared/calls/types.ts';
import { itemTypeOf, JAVA_TYPES, literal, spell } from './literal.ts';

/** A string, or the use of a class that the test file may not import. */
const COLLECTION_MAKER = /"(?:[^"\\]|\\.)*"|(?<![\w.])((?:List|Set|Map|Arrays|Objects)\.\w+\()/g;

export function test(failure: FailingCall): string {
  const body = testBody(failure).map((line) =>
    line.replace(COLLECTION_MAKER, (text, maker) => (maker ? `java.util.${text}` : text)),
  );
  // Some exercises have checked exceptions.
  return ['@Test', `public void ${camelCase(failure.title)}() throws Exception {`, ...indented(body), '}'].join('\n');
}

function testBody(failure: FailingCall): string[] {
  const { call, expected, fault } = failure;
  const { setup, expression, given } = failingCode(failure, literal);
  if (given)
    return [
      `var given = ${given.source};`,
      ...setup,
      `${expression};`,
      `assertThat(given).isEqualTo(${given.source});`,
    ];
  const before = fault === 'second-call' ? [...setup, `${expression};`] : setup;
  if (expected !== null) return [...before, `assertThat(${expression}).${assertion(call, expected)};`];
  const start = `assertThatExceptionOfType(${call.refusal ?? 'IllegalArgumentException'}.class).isThrownBy(() ->`;
  if (before.length === 0) return [`${start} ${expression});`];
  return [`${start} {`, ...indented([...before, `${expression};`]), '});'];
}

function assertion(call: BoundCall, expected: Value): string {
  const want = literal(expected, call);
  if (typeof expected === 'boolean') return expected ? 'isTrue()' : 'isFalse()';
  if (call.tolerance) return `isCloseTo(${want}, org.assertj.core.api.Assertions.within(${call.tolerance}))`;
  if (!Array.isArray(expected)) return `isEqualTo(${want})`;
  if (expected.length === 0) return 'isEmpty()';
  const itemType = itemTypeOf(typeOf(call, 'answer', JAVA_TYPES));
  if (itemType.endsWith('[]')) return `isEqualTo(${want})`;
  const items = expected.map((item) => spell(item, itemType, call)).join(', ');
  return `${call.unordered ? 'containsExactlyInAnyOrder' : 'containsExactly'}(${items})`;
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `    ${line}`);
}
