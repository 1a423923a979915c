import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { fetchModules } from './dependencies.ts';
import { importsOf } from './source.ts';
import { buildEnvironment, GO } from './toolchain.ts';

const MODULE_PATH = /^[\w~][\w.~/+-]*$/;
const FROM_A_REGISTRY = /^[a-z0-9][a-z0-9-]*\.[a-z0-9.-]+(\/[\w~][\w.~+-]*)*$/;

export interface GoMod {
  name?: string;
  go?: string;
  /** Each is a path and a version, as on a `require` line. */
  requires: string[];
  replaced: string[];
}

interface Module {
  goMod: string;
  fetched?: Folder;
}

// By working copy. The linter comes after the student's code has run, and must fetch nothing that it wrote.
const resolved = new WeakMap<Folder, Module>();

/** Reads only what xr passes on, and only values that cannot be taken for anything else. */
export function parseGoMod(text: string): GoMod {
  const directives = text
    .replace(/\/\/.*/g, '')
    .replace(/^[ \t]*(\w+)[ \t]*\(([^)]*)\)/gm, (_, verb: string, block: string) => block.replace(/^/gm, `${verb} `))
    .split('\n')
    .map((line) => line.replaceAll('"', '').trim().split(/\s+/));
  const valuesOf = (verb: string): string[][] =>
    directives.filter((words) => words[0] === verb && words.length > 1).map((words) => words.slice(1));
  return {
    name: valuesOf('module')
      .flat()
      .find((name) => MODULE_PATH.test(name)),
    go: /^\d+\.\d+(\.\d+)?/.exec(valuesOf('go')[0]?.[0] ?? '')?.[0],
    requires: valuesOf('require')
      .filter(([path = '', version = '']) => FROM_A_REGISTRY.test(path) && /^v\d[\w.+-]*$/.test(version))
      .map(([path, version]) => `${path} ${version}`),
    replaced: valuesOf('replace').map(([path = '']) => path),
  };
}

/**
 * Replaces the student's `go.mod` by one of xr's own writing, and fetches what the code imports.
 * Returns the environment for `go` commands in the working copy.
 */
export function* prepareModule(context: Context): Plan<Record<string, string>> {
  const { copy } = context;
  const module = resolved.get(copy) ?? (yield* resolveModule(context));
  resolved.set(copy, module);
  copy.write('go.mod', module.goMod);
  copy.write('go.sum', module.fetched?.read('go.sum') ?? '');
  return buildEnvironment(context, module.fetched?.path('_modules'));
}

function* resolveModule(context: Context): Plan<Module> {
  const { copy } = context;
  const installed = context.tool(GO.name)?.version ?? '';
  const {
    name = `exercise/${context.exercise}`,
    go = installed,
    requires,
    replaced,
  } = parseGoMod(copy.read('go.mod') ?? '');
  if (!isAtLeast(installed, go)) {
    const problem = `go ${installed} is too old: this solution's go.mod asks for ${go}.`;
    throw context.cannotRun('toolchain_too_old', `${problem} Install it: ${GO.install}`);
  }

  copy.remove('vendor');
  const sources = copy.list().filter((path) => path.endsWith('.go') && !/(^|\/)([._]|testdata\/)/.test(path));
  const imports = [...new Set(sources.flatMap((path) => importsOf(copy.read(path) ?? '')))]
    .filter((path) => !isInModule(path, name))
    .sort();
  const isReplaced = (path: string): boolean => replaced.some((module) => isInModule(path, module));
  const redirected = imports.find(isReplaced);
  if (redirected) {
    const problem = `go.mod replaces ${redirected} with code from elsewhere, and xr takes modules only from the module proxy.`;
    throw context.cannotRun('unsupported', `${problem} Remove the replace line to test with the published module.`);
  }

  const external = imports.filter((path) => FROM_A_REGISTRY.test(path));
  const wanted = requires.filter((line) => !isReplaced(line.split(' ')[0] ?? ''));
  const fetched = external.length > 0 ? yield* fetchModules(context, go, wanted, external) : undefined;
  const rest = fetched?.read('go.mod')?.replace(/^module .*\n/, '') ?? `go ${languageVersion(go)}\n`;
  return { goMod: `module ${name}\n${rest}`, fetched };
}

function languageVersion(release: string): string {
  return release.split('.').slice(0, 2).join('.');
}

function isInModule(path: string, module: string): boolean {
  return `${path}/`.startsWith(`${module}/`);
}
