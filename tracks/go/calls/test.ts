import type { BoundCall, FailingCall, Value } from '../../../src/adapter/index.ts';
import { failingCode } from '../../shared/calls/failing-code.ts';
import { pascalCase } from '../../shared/calls/names.ts';
import { typeOf } from '../../shared/calls/types.ts';
import { GO_TYPES, literal, partsOf, secondResultOf } from './literal.ts';

const FAIL = 't.Fatalf("got %v, want %v", got, want)';

/** It needs no import but `testing`, since Go refuses both a missing import and a second one. */
export function test(failure: FailingCall): string {
  return block(`func Test${pascalCase(failure.title)}(t *testing.T)`, testBody(failure)).join('\n');
}

function testBody(failure: FailingCall): string[] {
  const { call, expected, fault } = failure;
  const { setup, expression, given } = failingCode(failure, literal);
  const second = secondResultOf(call);
  const ask = `${second ? '_, _' : '_'} = ${expression}`;
  if (given) {
    const type = typeOf(call, given.parameter, GO_TYPES);
    const comparison = type.includes(GO_TYPES.any) ? compareNested() : compareAll(type, 'got', 'want');
    return [`given := ${given.source}`, ...setup, ask, `got, want := given, ${given.source}`, ...comparison];
  }
  const before = fault === 'second-call' ? [...setup, ask] : setup;
  if (!second) return [...before, `got := ${expression}`, ...compareAnswer(call, expected)];
  const [status, worked, failed] = second === 'ok' ? ['ok', 'ok', '!ok'] : ['err', 'err == nil', 'err != nil'];
  const asked = [...before, `got, ${status} := ${expression}`];
  if (expected === null) return [...asked, ...block(`if ${worked}`, ['t.Fatalf("got %v, want a failure", got)'])];
  const complaint = second === 'ok' ? 't.Fatal("got false, want true")' : 't.Fatal(err)';
  return [...asked, ...block(`if ${failed}`, [complaint]), ...compareAnswer(call, expected)];
}

function compareAnswer(call: BoundCall, expected: Value): string[] {
  const want = literal(expected, call);
  const type = typeOf(call, 'answer', GO_TYPES);
  if (expected === null || typeof expected !== 'object') {
    const differs = call.tolerance ? `got < want-${call.tolerance} || got > want+${call.tolerance}` : 'got != want';
    // A constant takes the type that the solution chose.
    return [`const want = ${want}`, ...block(`if ${differs}`, [FAIL])];
  }
  if (!call.unordered || !Array.isArray(expected)) return [`want := ${want}`, ...compareAll(type, 'got', 'want')];
  return [
    `want := ${want}`,
    ...block('if len(got) != len(want)', [FAIL]),
    `left := map[${partsOf(type).item}]int{}`,
    ...block('for _, item := range want', ['left[item]++']),
    ...block('for _, item := range got', block('if left[item]--; left[item] < 0', [FAIL])),
  ];
}

function compareAll(type: string, got: string, want: string, index = 'i'): string[] {
  if (!type.includes('[')) return block(`if ${got} != ${want}`, [FAIL]);
  const inner = compareAll(partsOf(type).item, `${got}[${index}]`, `${want}[${index}]`, index === 'i' ? 'j' : 'k');
  return [...block(`if len(${got}) != len(${want})`, [FAIL]), ...block(`for ${index} := range ${want}`, inner)];
}

function compareNested(): string[] {
  const body = [
    'one, isList := got.([]interface{})',
    'other, _ := want.([]interface{})',
    ...block('if len(one) != len(other) || !isList && got != want', [FAIL]),
    ...block('for i := range one', ['compare(one[i], other[i])']),
  ];
  return [
    'var compare func(got, want interface{})',
    ...block('compare = func(got, want interface{})', body),
    'compare(got, want)',
  ];
}

function block(head: string, body: string[]): string[] {
  return [`${head} {`, ...body.map((line) => `\t${line}`), '}'];
}
