import { fillCode } from '../../src/adapter/call-code.ts';
import type { BenchBuild, BoundCall, CallContext, Caller, Plan } from '../../src/adapter/index.ts';
import { argumentList, snakeCase } from '../shared/calls/names.ts';
import { constantFor, examplesOf, splitGeneric, typeOf } from '../shared/calls/types.ts';
import { BINDINGS } from './calls/bindings.ts';
import { literal, RUST_TYPES, rustString } from './calls/literal.ts';
import { test } from './calls/test.ts';
import { allocatorFor, buildWithHarness } from './harness-build.ts';
import { readManifest, tableOf } from './manifest.ts';

const PROGRAM = 'benches/xr_calls.rs';

function* build(context: CallContext): Plan<BenchBuild> {
  const { calls, imports, optimised, profiled } = context;
  const manifest = readManifest(context);
  const name = String(tableOf(manifest.lib).name ?? tableOf(manifest.package).name ?? context.exercise);
  const crate = name.replaceAll('-', '_');
  const lines = [
    `extern crate xr_bench;\nextern crate ${crate};\nuse ${crate}::*;`,
    imports,
    `fn main() { xr_bench::calls::main(&[${calls.map((_, index) => `xr_call_${index}`).join(', ')}]) }`,
    ...calls.map(callSource),
    optimised ? allocatorFor(context, '') : '',
  ];
  context.copy.write(PROGRAM, lines.join('\n'));
  // Without `release`, it is built as the tests are.
  return yield* buildWithHarness(context, PROGRAM, { release: optimised || undefined, profiled });
}

function callSource(call: BoundCall, place: number): string {
  const constantsIn = (parameter: string): [string, string][] =>
    examplesOf(call, parameter)
      .flat()
      .some((value) => constantFor(value, call))
      ? Object.entries(call.constants ?? {})
      : [];
  const { setup, expression } = fillCode(call, (name, index) => {
    const argument = `(*xr_bench::black_box(xr_${index}))`;
    const arms = constantsIn(name).map(([text, code]) => `${rustString(text)} => ${code}, `);
    return arms.length > 0 ? `(match ${argument} { ${arms.join('')}_ => unreachable!() })` : argument;
  });
  const shownAs = constantsIn('answer').map(([text, code]) => `(format!("{:?}", ${code}), ${rustString(text)})`);
  const made = call.parameters.map(
    (name, index) => `let xr_${index} = xr_job.argument(${index}, ${sampleOf(typeOf(call, name, RUST_TYPES))})?;`,
  );
  const answer = `xr_job.answer(&(${expression}));`;
  return `fn xr_call_${place}(xr_job: &mut xr_bench::calls::Job) -> ::std::option::Option<()> {
${made.join('\n')}
${shownAs.length > 0 ? `xr_job.constants = vec![${shownAs.join(', ')}];` : ''}
xr_job.gives_map = ${/^\w+Map</.test(typeOf(call, 'answer', RUST_TYPES))};
xr_job.refuses_by_panic = ${call.refusal === 'panic'};
xr_job.run(&|xr_job| {
${[...setup, answer].join('\n')}
${call.once ? '' : `if xr_job.asks_again() { ${answer} }`}
})
}`;
}

/** A value of the type, in which numbers are bare literals: they take the type that the solution chose. */
function sampleOf(type: string): string {
  const [name, first = '', second = ''] = splitGeneric(type);
  const [, item, length] = /^\[(.*); (\d+)\]$/.exec(type) ?? [];
  if (item) return `[${sampleOf(item)}; ${length}]`;
  if (name === 'Vec') return `::std::vec::Vec::from([${sampleOf(first)}])`;
  if (name === 'BTreeMap') return `::std::collections::BTreeMap::from([(${sampleOf(first)}, ${sampleOf(second)})])`;
  if (name === RUST_TYPES.integer) return '0';
  return name === RUST_TYPES.float ? '0.0' : `<${type}>::default()`;
}

export default {
  bindings: BINDINGS,
  convention: ({ name, parameters }) => `${snakeCase(name)}(${argumentList(parameters)})`,
  build,
  literal,
  test,
} satisfies Caller;
