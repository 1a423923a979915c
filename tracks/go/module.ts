import type { Context, Folder, Plan } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { fetchModules } from './dependencies.ts';
import { buildEnvironment, GO } from './toolchain.ts';

const FROM_A_REGISTRY = /^[a-z0-9][a-z0-9-]*\.[a-z0-9.-]+(\/[\w~][\w.~+-]*)*$/;

export interface GoMod {
  go?: string;
  /** Each is a path and a version, from a `require` line or the right side of a `replace` line. */
  requires: string[];
}

interface Module {
  goMod: string;
  goSum: string;
  fetched?: Folder;
}

// By working copy. The linter comes after the student's code has run, and must fetch nothing that it wrote.
const resolved = new WeakMap<Folder, Module>();

/** Reads only what fetching needs, and only values that cannot be taken for anything else. */
export function parseGoMod(text: string): GoMod {
  const directives = text
    .replace(/\/\/.*/g, '')
    .replace(/^[ \t]*(\w+)[ \t]*\(([^)]*)\)/gm, (_, verb: string, block: string) => block.replace(/^/gm, `${verb} `))
    .split('\n')
    .map((line) => line.replaceAll('"', '').trim().split(/\s+/));
  const valuesOf = (verb: string): string[][] =>
    directives.filter((words) => words[0] === verb && words.length > 1).map((words) => words.slice(1));
  const replacements = valuesOf('replace').map((words) => words.slice(words.indexOf('=>') + 1));
  return {
    go: /^\d+\.\d+(\.\d+)?/.exec(valuesOf('go')[0]?.[0] ?? '')?.[0],
    requires: [...valuesOf('require'), ...replacements]
      .filter(([path = '', version = '']) => FROM_A_REGISTRY.test(path) && /^v\d[\w.+-]*$/.test(version))
      .map(([path, version]) => `${path} ${version}`),
  };
}

/**
 * Fetches the modules that the student's `go.mod` requires, and returns the environment for `go` commands in the
 * working copy. Those judge `go.mod` and `go.sum` as the student wrote them.
 */
export function* prepareModule(context: Context): Plan<Record<string, string>> {
  const { copy } = context;
  const module = resolved.get(copy) ?? (yield* resolveModule(context));
  resolved.set(copy, module);
  copy.write('go.mod', module.goMod);
  copy.write('go.sum', module.goSum);
  return buildEnvironment(context, module.fetched?.path('_modules'));
}

function* resolveModule(context: Context): Plan<Module> {
  const { copy } = context;
  const installed = context.tool(GO.name)?.version ?? '';
  // Old downloads have none.
  const goMod = copy.read('go.mod') ?? `module exercise/${context.exercise}\ngo ${languageVersion(installed)}\n`;
  const goSum = copy.read('go.sum') ?? '';
  const { go = '1.16', requires } = parseGoMod(goMod);
  if (!isAtLeast(installed, go)) {
    const problem = `go ${installed} is too old: this solution's go.mod asks for ${go}.`;
    throw context.cannotRun('toolchain_too_old', `${problem} Install it: ${GO.install}`);
  }
  // Go uses no module that go.sum does not vouch for.
  const usable = copy.exists('vendor/modules.txt') ? [] : requires.filter((line) => goSum.includes(line));
  const fetched = usable.length > 0 ? yield* fetchModules(context, languageVersion(go), usable) : undefined;
  return { goMod, goSum, fetched };
}

function languageVersion(release: string): string {
  return release.split('.').slice(0, 2).join('.');
}
