import { fillCode } from '../../src/adapter/call-code.ts';
import type { BenchBuild, BoundCall, CallContext, Caller, Plan } from '../../src/adapter/index.ts';
import { argumentList, camelCase, pascalCase } from '../shared/calls/names.ts';
import { typeOf } from '../shared/calls/types.ts';
import { JDK, jvmFlags, SHORT_LIVED } from '../shared/jvm/jdk.ts';
import { prepareSources } from '../shared/jvm/sources.ts';
import { BINDINGS } from './calls/bindings.ts';
import { JAVA_TYPES, literal } from './calls/literal.ts';
import { test } from './calls/test.ts';
import { compileWithHarness, optimiserFlags } from './compile.ts';
import { JAVA } from './language.ts';

const CLASS = 'XrCalls';
// As in the tests, and with a message for every exception, however often it has been thrown.
const CHECKING = [SHORT_LIVED, '-ea', '-XX:-OmitStackTraceInFastThrow'];

function* build(context: CallContext): Plan<BenchBuild> {
  const { calls, imports, optimised } = context;
  const { solution } = prepareSources(context, JAVA, false);
  const members = calls.map(callSource).join('\n');
  context.copy.write(`${CLASS}.java`, `import java.util.*;\n${imports}\npublic class ${CLASS} {\n${members}\n}\n`);
  const described = JAVA.readBuild(context);
  const stock = 'customisation' in described ? undefined : described;
  const built = yield* compileWithHarness(context, stock, [`${CLASS}.java`, ...solution], { usesFramework: false });
  if ('compileError' in built) return built;
  const flags = optimised ? optimiserFlags(context, [CLASS]) : CHECKING;
  return { start: { command: JDK.name, args: [...jvmFlags(context), ...flags, '-cp', built.path, 'xr.Calls'] } };
}

/** The harness finds these methods by their names, and makes the arguments that their types ask for. */
function callSource(call: BoundCall, place: number): string {
  const { setup, expression } = fillCode(call, (_, index) => `xr${index}`);
  const parameters = call.parameters.map((name, index) => `${typeOf(call, name, JAVA_TYPES)} xr${index}`).join(', ');
  const constants = Object.entries(call.constants ?? {}).map(([text, code]) => `${JSON.stringify(text)}, ${code}`);
  return `public static Object[] constants${place}() { return new Object[] {${constants.join(', ')}}; }
${call.once ? `public static void once${place}() {}` : ''}
public static xr.Bench.Call prepare${place}(${parameters}) throws Throwable {
${[...setup, `return () -> ${expression};`].join('\n')}
}
public static xr.Bench.Call whole${place}(${parameters}) { return () -> {
${[...setup, `return ${expression};`].join('\n')}
}; }`;
}

export default {
  bindings: BINDINGS,
  convention: ({ name, parameters }, exercise) =>
    `new ${pascalCase(exercise)}().${camelCase(name)}(${argumentList(parameters)})`,
  build,
  literal,
  test,
} satisfies Caller;
