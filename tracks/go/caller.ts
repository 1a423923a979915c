import { fillCode } from '../../src/adapter/call-code.ts';
import type { BenchBuild, BoundCall, CallContext, Caller, Plan } from '../../src/adapter/index.ts';
import { argumentList, pascalCase } from '../shared/calls/names.ts';
import { typeOf } from '../shared/calls/types.ts';
import { TEST_FILE } from './activate.ts';
import { addHarnessFiles, keepCalls } from './bench.ts';
import { BINDINGS } from './calls/bindings.ts';
import { GO_TYPES, literal, secondResultOf } from './calls/literal.ts';
import { test } from './calls/test.ts';
import { compileTests } from './compile.ts';
import { packageOf } from './source.ts';

function* build(context: CallContext): Plan<BenchBuild> {
  const { copy, calls, imports } = context;
  const [first = ''] = context.files.solution.filter((path) => path.endsWith('.go') && copy.exists(path));
  const packageName = packageOf(copy.read(first) ?? '') ?? 'main';
  const tests = new Map(copy.list().flatMap((path) => (TEST_FILE.test(path) ? [[path, copy.read(path) ?? '']] : [])));
  for (const path of tests.keys()) copy.remove(path);
  if (context.optimised) keepCalls(context);
  addHarnessFiles(context, packageName, ['bench', 'bench_profile', 'calls', 'calls_values', 'clock', 'clock_windows']);
  copy.write('xr_main_test.go', program(packageName, imports, calls));

  let binary = yield* compileTests(context);
  // The tests only slow the build down, unless the solution uses something that they declare.
  if (binary.compileError && /^(?!\.\/xr_)\S+: undefined: /m.test(binary.compileError)) {
    for (const [path, text] of tests) copy.write(path, text);
    binary = yield* compileTests(context);
  }
  if (binary.compileError !== undefined) return { compileError: binary.compileError };
  return { start: { command: binary.path, args: ['-test.run=^TestXrCalls$'] } };
}

function program(packageName: string, imports: string, calls: BoundCall[]): string {
  return `package ${packageName}

import xrtesting "testing"
${imports}

func TestXrCalls(*xrtesting.T) {
xrCallsMain([]func() xrCall{
${calls.map(callSource).join('\n')}
})
}
`;
}

function callSource(call: BoundCall): string {
  const { setup, expression } = fillCode(call, (_, index) => `xr${index}`);
  const hasSecond = secondResultOf(call) !== undefined;
  const constants = Object.entries(call.constants ?? {}).map(([text, code]) => `${JSON.stringify(text)}: ${code}`);
  return `func() xrCall {
${call.parameters.map((name, index) => `var xr${index} ${typeOf(call, name, GO_TYPES)}`).join('\n')}
return xrCall{
arguments: []interface{}{${call.parameters.map((_, index) => `&xr${index}`).join(', ')}},
constants: map[string]interface{}{${constants.join(', ')}},
once: ${call.once ?? false},
prepare: func() xrQuestion {
${setup.join('\n')}
return func() (interface{}, interface{}) { return ${expression}${hasSecond ? '' : ', nil'} }
},
repeat: func(xrCalls int) {
for ; xrCalls > 0; xrCalls-- {
${setup.join('\n')}
${hasSecond ? '_, _' : '_'} = ${expression}
}
},
}
},`;
}

export default {
  bindings: BINDINGS,
  convention: ({ name, parameters }) => `${pascalCase(name)}(${argumentList(parameters)})`,
  build,
  literal,
  test,
} satisfies Caller;
