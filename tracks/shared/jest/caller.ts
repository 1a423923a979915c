import { fillCode } from '../../../src/adapter/call-code.ts';
import type { BenchBuild, BoundCall, CallContext, Caller, FailingCall, Plan } from '../../../src/adapter/index.ts';
import { isPredicate } from '../calls/answers.ts';
import { argumentList } from '../calls/names.ts';
import { specFiles } from './activate.ts';
import { literal } from './literal.ts';
import { buildModules } from './modules.ts';

const LOCAL_IMPORT = /^import\s[^'";]*from\s*['"]\.[^'"]*['"]/gm;

/** What differs between the tracks' test files. */
export interface Dialect {
  extension: 'js' | 'ts';
  testFunction: 'test' | 'it';
  statementEnd: ';' | '';
}

export function jestCaller(dialect: Dialect, bindings: Caller['bindings']): Caller {
  return {
    bindings,
    convention: ({ name, parameters }) => `${name}(${argumentList(parameters)})`,
    build: (context) => build(context, `xr-calls.${dialect.extension}`),
    literal,
    test(failure) {
      const ended = (line: string): string => (line.endsWith('{') ? line : line + dialect.statementEnd);
      const body = testBody(failure).map((line) => `  ${line}`);
      return [`${dialect.testFunction}(${literal(failure.title, {})}, () => {`, ...body, '})'].map(ended).join('\n');
    },
  };
}

/** The calls see the names that the tests import, so a test that xr offers needs no import of its own. */
function* build(context: CallContext, entry: string): Plan<BenchBuild> {
  const { copy, calls, imports } = context;
  const testImports = new Set(specFiles(context).flatMap((file) => copy.read(file)?.match(LOCAL_IMPORT) ?? []));
  copy.write(entry, [...testImports, imports, `export const calls = [${calls.map(callSource)}]`].join(';\n'));
  return { start: yield* buildModules(context, 'calls.mjs', [entry]) };
}

function callSource(call: BoundCall): string {
  const { parameters, once = false, constants = {} } = call;
  const { setup, expression } = fillCode(call, (_, index) => `xr${index}`);
  const names = parameters.map((_, index) => `xr${index}`);
  const prepared = setup.map((line) => `${line};\n`).join('');
  return `{
    prepare: (${names}) => { ${prepared} return () => (${expression}); },
    whole: (${names}) => () => { ${prepared} return ${expression}; },
    constants: () => ({ ${Object.entries(constants).map(([text, code]) => `${JSON.stringify(text)}: ${code}`)} }),
    types: ${JSON.stringify(parameters.map((name) => call.types?.[name] ?? null))},
    once: ${once},
    isPredicate: ${isPredicate(call)},
  }`;
}

function testBody({ call, args, expected, fault, changed }: FailingCall): string[] {
  const sourceOf = (name: string): string => literal(args[call.parameters.indexOf(name)] ?? null, call, name);
  const { setup, expression } = fillCode(call, (name) => (name === changed ? 'given' : sourceOf(name)));
  const mustThrow = expected === null && call.refusal !== 'null';
  const refusal = (lines: string[]): string[] => [
    'expect(() => {',
    ...lines.map((line) => `  ${line}`),
    `}).toThrow(${call.refusal ?? ''})`,
  ];
  if (changed) {
    const calling = mustThrow ? refusal([...setup, expression]) : [...setup, expression];
    return [`const given = ${sourceOf(changed)}`, ...calling, `expect(given).toEqual(${sourceOf(changed)})`];
  }
  const before = fault === 'second-call' ? [...setup, expression] : setup;
  if (mustThrow) return refusal([...before, expression]);
  const right = literal(expected, call);
  if (call.tolerance)
    return [...before, `expect(Math.abs(${expression} - ${right})).toBeLessThanOrEqual(${call.tolerance})`];
  if (!call.unordered || !Array.isArray(expected)) return [...before, `expect(${expression}).toEqual(${right})`];
  return [
    ...before,
    `const actual = [...${expression}]`,
    `expect(actual).toHaveLength(${expected.length})`,
    ...(expected.length > 0 ? [`expect(actual).toEqual(expect.arrayContaining(${right}))`] : []),
  ];
}
