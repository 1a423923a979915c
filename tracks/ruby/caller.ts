import { fillCode } from '../../src/adapter/call-code.ts';
import type { BenchBuild, BoundCall, CallContext, Caller, FailingCall, Plan } from '../../src/adapter/index.ts';
import { isPredicate } from '../shared/calls/answers.ts';
import { argumentList, pascalCase, snakeCase } from '../shared/calls/names.ts';
import { BINDINGS } from './bindings.ts';
import { literal } from './literal.ts';
import { gemEnvironment } from './toolchain.ts';

const REQUEST_FILE = 'xr-calls.json';

/** The harness loads what the tests load, since a solution may rely on a library that only they require. */
function* build(context: CallContext): Plan<BenchBuild> {
  const { copy, scratch, files, imports } = context;
  const tests = files.test.map((file) => copy.read(file)).join('\n');
  const named = (pattern: RegExp): string[] => [...tests.matchAll(pattern)].map(([, name = '']) => name);
  const request = {
    libraries: named(/^require ['"](?!minitest)([\w/]+)['"]/gm),
    files: named(/^require_relative ['"](.+?)['"]/gm),
    imports,
    calls: context.calls.map(describeCall),
  };
  scratch.write(REQUEST_FILE, JSON.stringify(request));
  const args = [context.harness('ruby/harness/calls.rb'), scratch.path(REQUEST_FILE)];
  return { start: { command: 'ruby', args, env: gemEnvironment(context) } };
}

function describeCall(call: BoundCall): object {
  const { parameters, constants = {}, once = false } = call;
  const { setup, expression } = fillCode(call, (_, index) => `xr_${index}`);
  const head = `->(${parameters.map((_, index) => `xr_${index}`)}) do`;
  return {
    prepare: [head, ...setup, `-> { ${expression} }`, 'end'].join('\n'),
    whole: [head, '-> do', ...setup, expression, 'end', 'end'].join('\n'),
    types: parameters.map((name) => call.types?.[name] ?? null),
    isPredicate: isPredicate(call),
    constants,
    once,
  };
}

function test(failure: FailingCall): string {
  return [`def test_${snakeCase(failure.title)}`, ...testBody(failure).map((line) => `  ${line}`), 'end'].join('\n');
}

function testBody({ call, args, expected, fault, changed }: FailingCall): string[] {
  const sourceOf = (name: string): string => literal(args[call.parameters.indexOf(name)] ?? null, call, name);
  const { setup, expression } = fillCode(call, (name) => (name === changed ? 'given' : sourceOf(name)));
  const raises = expected === null && call.refusal !== 'nil';
  const checked = (lines: string[]): string[] =>
    raises
      ? [`assert_raises(${call.refusal ?? 'ArgumentError'}) do`, ...lines.map((line) => `  ${line}`), 'end']
      : lines;
  if (changed) {
    const given = sourceOf(changed);
    return [`given = ${given}`, ...checked([...setup, expression]), `assert_equal(${given}, given)`];
  }
  const before = fault === 'second-call' ? [...setup, expression] : setup;
  if (raises) return checked([...before, expression]);
  if (expected === null) return [...before, `assert_nil(${expression})`];
  if (typeof expected === 'boolean') return [...before, `${expected ? 'assert' : 'refute'}(${expression})`];
  const right = literal(expected, call);
  if (call.tolerance) return [...before, `assert_in_delta(${right}, ${expression}, ${call.tolerance})`];
  const counted = call.unordered ? '.tally' : '';
  return [...before, `assert_equal(${right}${counted}, ${expression}${counted})`];
}

export default {
  bindings: BINDINGS,
  convention: ({ name, parameters }, exercise) =>
    `${pascalCase(exercise)}.${snakeCase(name)}${parameters.length > 0 ? `(${argumentList(parameters)})` : ''}`,
  build,
  literal,
  test,
} satisfies Caller;
