import type { BoundCall, FailingCall, Value } from '../../../src/adapter/index.ts';
import { failingCode } from '../../shared/calls/failing-code.ts';
import { snakeCase } from '../../shared/calls/names.ts';
import { splitGeneric, typeOf } from '../../shared/calls/types.ts';
import { literal, RUST_TYPES, refusalOf, spell, spellKey } from './literal.ts';

/** It compiles whichever types the solution chose for its strings and numbers. */
export function test(failure: FailingCall): string {
  const { call, expected, fault, title, exercise } = failure;
  const { setup, expression } = failingCode(failure, literal);
  const body = [
    // Some test files import little or nothing. A crate with a name of its own is spelt out in the binding.
    ...(/^[a-z_]+::/.test(expression) ? [] : [`use ${snakeCase(exercise)}::*;`]),
    ...setup,
    ...(fault === 'second-call' ? [`let _ = ${expression};`] : []),
    ...assertions(call, expression, expected),
  ];
  const marks = expected === null && call.refusal === 'panic' ? ['#[test]', '#[should_panic]'] : ['#[test]'];
  return [...marks, `fn ${snakeCase(title)}() {`, ...body.map((line) => `    ${line}`), '}'].join('\n');
}

function assertions(call: BoundCall, expression: string, expected: Value): string[] {
  const refusal = refusalOf(call);
  if (expected === null && refusal === 'panic') return [`${expression};`];
  if (expected === null) return [`assert!(${expression}.${refusal === 'Err' ? 'is_err' : 'is_none'}());`];
  const output = refusal === 'None' || refusal === 'Err' ? `${expression}.unwrap()` : expression;
  const type = typeOf(call, 'answer', RUST_TYPES);
  const want = spell(expected, type, call);
  if (typeof expected === 'boolean') return [`assert!(${expected ? '' : '!'}${output});`];
  if (call.tolerance) return [`assert!((${output} - ${want}).abs() <= ${call.tolerance});`];
  if (typeof expected !== 'object' || type.startsWith('(')) return [`assert_eq!(${output}, ${want});`];
  const entries = Object.entries(expected);
  if (entries.length === 0) return [`assert!(${output}.is_empty());`];
  const counted = [`let output = ${output};`, `assert_eq!(output.len(), ${entries.length});`];
  if (Array.isArray(expected)) {
    if (!call.unordered) return [`assert_eq!(${output}, ${want});`];
    return [...counted, `for expected in ${want} {`, '    assert!(output.iter().any(|item| *item == expected));', '}'];
  }
  const [, keyType = '', valueType = ''] = splitGeneric(type);
  const keyOf = (key: string): string => `${keyType === '&str' ? '' : '&'}${spellKey(key, keyType, call)}`;
  return [
    ...counted,
    ...entries.map(([key, value]) => `assert_eq!(output[${keyOf(key)}], ${spell(value, valueType, call)});`),
  ];
}
