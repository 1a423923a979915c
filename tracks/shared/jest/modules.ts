import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { transform } from 'sucrase';
import type { BuiltHarness, Context, Plan } from '../../../src/adapter/index.ts';
import { installPackages } from './packages.ts';

const OUTPUT = 'modules';
const MODULE_FILE = /^(?!\.)(?!.*\.(config|d)\.).*\.[jt]s$/;

/**
 * Rewrites the working copy's modules once, since loading Babel in every process would take most of the time.
 * The harness is given the path of tinybench, any `options`, the folder of modules, and then the entries.
 */
export function* buildModules(
  context: Context,
  harness: string,
  entries: string[],
  options: string[] = [],
): Plan<BuiltHarness['start']> {
  const { copy, scratch } = context;
  const packages = yield* installPackages(context);
  scratch.link(packages.path('node_modules'), `${OUTPUT}/node_modules`);
  scratch.write(`${OUTPUT}/package.json`, '{}');
  for (const path of copy.list().filter((name) => name.endsWith('.json') && name !== 'package.json')) {
    scratch.write(`${OUTPUT}/${path}`, copy.read(path) ?? '');
  }
  for (const path of copy.list().filter((name) => MODULE_FILE.test(name) || entries.includes(name))) {
    scratch.write(outputFor(path), toCommonJs(copy.read(path) ?? '', path));
  }
  const tinybench = createRequire(import.meta.url).resolve('tinybench');
  const args = [
    '--allow-natives-syntax',
    // Code is then optimised and collected at the same point in every process, however busy the other cores are.
    '--single-threaded',
    context.harness(`shared/jest/harness/${harness}`),
    ...[tinybench, ...options, scratch.path(OUTPUT), ...entries.map((path) => scratch.path(outputFor(path)))],
  ];
  return { command: 'node', args, reads: [dirname(dirname(tinybench))] };
}

function outputFor(path: string): string {
  return `${OUTPUT}/${path.replace(/\.ts$/, '.js')}`;
}

/** A file that cannot be read throws when it is loaded, so that one which nothing imports does no harm. */
function toCommonJs(source: string, path: string): string {
  try {
    const transforms = path.endsWith('.ts') ? (['imports', 'typescript'] as const) : (['imports'] as const);
    const { code } = transform(source, { transforms: [...transforms], disableESTransforms: true, filePath: path });
    return code.replace(/(require\(['"]\.[^'"]*)\.ts(?=['"]\))/g, '$1');
  } catch (error) {
    return `throw new SyntaxError(${JSON.stringify((error as Error).message)});`;
  }
}
