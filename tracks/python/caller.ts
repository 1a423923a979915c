import { fillCode } from '../../src/adapter/call-code.ts';
import type { BenchBuild, BoundCall, CallContext, Caller, FailingCall, Plan, Value } from '../../src/adapter/index.ts';
import { argumentList, snakeCase } from '../shared/calls/names.ts';
import { BINDINGS } from './bindings.ts';
import { harnessStep } from './toolchain.ts';

const CALLS_FILE = 'xr_calls.json';
const REFUSAL = 'ValueError';

function* build({ calls, imports, ...context }: CallContext): Plan<BenchBuild> {
  const request = {
    modules: context.files.solution.filter((path) => path.endsWith('.py')).map((path) => path.slice(0, -3)),
    imports,
    calls: calls.map((call) => {
      const { constants = {}, types = {}, once = false, parameters } = call;
      const code = fillCode(call, (_, index) => `xr_${index}`);
      const example = Object.keys(constants).length > 0 ? call.examples[0]?.answer : null;
      return {
        ...code,
        constants,
        once,
        example,
        refusal: call.refusal ?? REFUSAL,
        types: parameters.map((name) => types[name] ?? null),
      };
    }),
  };
  context.scratch.write(CALLS_FILE, JSON.stringify(request));
  const { command, args } = harnessStep(context, '', 'xr_calls.py', [context.scratch.path(CALLS_FILE)]);
  return { start: { command, args: ['-S', ...args] } };
}

/** A binding's `types` may say that a list is a `tuple` or a `set`, and that it is a list of `tuples`. */
function literal(value: Value, call: BoundCall, parameter = 'answer'): string {
  const spell = (item: Value, type?: string): string => {
    if (item === null) return 'None';
    if (typeof item === 'boolean') return item ? 'True' : 'False';
    if (typeof item === 'string')
      return new Map(Object.entries(call.constants ?? {})).get(item) ?? JSON.stringify(item);
    if (typeof item !== 'object') return String(item);
    if (!Array.isArray(item)) {
      const spellKey = (key: string): string => (type === 'int keys' ? key : spell(key));
      return `{${Object.entries(item)
        .map(([key, inner]) => `${spellKey(key)}: ${spell(inner)}`)
        .join(', ')}}`;
    }
    const items = item.map((inner) => spell(inner, type === 'tuples' ? 'tuple' : undefined)).join(', ');
    if (type === 'set') return items ? `{${items}}` : 'set()';
    return type === 'tuple' ? `(${items}${item.length === 1 ? ',' : ''})` : `[${items}]`;
  };
  return spell(value, call.types?.[parameter]);
}

function test(failure: FailingCall): string {
  return [`def test_${snakeCase(failure.title)}(self):`, ...testBody(failure)].join('\n    ');
}

function testBody({ call, args, expected, fault, changed }: FailingCall): string[] {
  const sourceOf = (name: string): string => literal(args[call.parameters.indexOf(name)] ?? null, call, name);
  const { setup, expression } = fillCode(call, (name) => (name === changed ? 'given' : sourceOf(name)));
  if (changed)
    return [`given = ${sourceOf(changed)}`, ...setup, expression, `self.assertEqual(given, ${sourceOf(changed)})`];
  const before = fault === 'second-call' ? [...setup, expression] : setup;
  if (expected === null)
    return [
      `with self.assertRaises(${call.refusal ?? REFUSAL}):`,
      ...[...before, expression].map((line) => `    ${line}`),
    ];
  const compared = `${expression}, ${literal(expected, call)}`;
  if (call.tolerance) return [...before, `self.assertAlmostEqual(${compared}, delta=${call.tolerance})`];
  return [...before, `self.${call.unordered ? 'assertCountEqual' : 'assertEqual'}(${compared})`];
}

export default {
  bindings: BINDINGS,
  convention: ({ name, parameters }) => `${snakeCase(name)}(${argumentList(parameters)})`,
  build,
  literal,
  test,
} satisfies Caller;
