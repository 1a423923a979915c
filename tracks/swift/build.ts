import type { Context, Plan, Step, StepResult } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';

const SYSTEM_MODULES = ['Foundation', 'Testing', 'XCTest', 'RegexBuilder'];
const DIAGNOSTIC = /^(?=(?:\S.*: )?(?:error|warning): )/m;
const NOISE = /^(\[\d+\/\d+\]|Building for |error: (fatalError|\S+ command failed with)).*\n?/gm;
const NO_C_LIBRARY = /libc not found for .*|cannot (open|find) (S?crt\w+\.o|-l(c|m|gcc|stdc\+\+))(?!\w).*/;

/** A command of SwiftPM's. Its own sandbox cannot start inside xr's, and it looks for its folders in the real home. */
export function swiftpm({ scratch }: Context, verb: string, args: string[]): Pick<Step, 'command' | 'args'> {
  const folders = ['cache', 'config', 'security'].flatMap((name) => [`--${name}-path`, scratch.path('swiftpm', name)]);
  return { command: 'swift', args: [verb, '--disable-sandbox', ...folders, ...args] };
}

/**
 * Builds the tests. Most of a build goes into compiling the system's modules, so those come from the shared cache.
 * They cannot be moved or copied, and this build only reads them: if it needs another, it starts again by itself.
 */
export function* buildSwiftTests(context: Context, toolsVersion: string): Plan<StepResult> {
  const { cache, copy } = context;
  const step = {
    ...swiftpm(context, 'build', ['--build-tests']),
    kind: 'run',
    title: 'Building',
    builds: true,
  } as const;
  // The packages that exercises use bring modules of their own.
  if (/^[^/\n]*\.package\(/m.test(copy.read('Package.swift') ?? '')) return insistOnCLibrary(context, yield step);

  const language = isAtLeast(toolsVersion, '6') ? '6.0' : '5.3';
  const modules = `modules-${context.tool('swift')?.version}-${language}`;
  const [ready, env] = [`${modules}/ready`, { SWIFTPM_TESTS_MODULECACHE: cache.path(modules) }];
  if (!cache.exists(ready)) {
    yield* compileSystemModules(context, language, env);
    cache.write(ready, '');
  }
  const built = yield { ...step, env, mayFail: true };
  if (built.ok || built.limit || !built.output.includes(modules)) return insistOnCLibrary(context, built);
  // An update of the system's headers outdates them too.
  cache.remove(ready);
  copy.remove('.build');
  return insistOnCLibrary(context, yield step);
}

/** It may write to the cache, so it must come before every step that runs the student's code, the manifest included. */
function* compileSystemModules(context: Context, language: string, env: Record<string, string>): Plan<void> {
  const { scratch } = context;
  const imports = (names: string[]): string =>
    names.map((name) => `#if canImport(${name})\nimport ${name}\n#endif\n`).join('');
  const targets = '.target(name: "Empty"), .testTarget(name: "EmptyTests", dependencies: ["Empty"])';
  const manifest = `import PackageDescription\nlet package = Package(name: "Empty", targets: [${targets}])\n`;
  scratch.write('empty/Package.swift', `// swift-tools-version:${language}\n${manifest}`);
  scratch.write('empty/Sources/Empty/Empty.swift', 'import Foundation\n');
  scratch.write('empty/Tests/EmptyTests/EmptyTests.swift', imports(SYSTEM_MODULES));
  const result = yield {
    ...swiftpm(context, 'build', ['--build-tests']),
    kind: 'compile',
    title: "Compiling Swift's own modules, once",
    cwd: scratch.path('empty'),
    env,
  };
  if (insistOnCLibrary(context, result).ok) return;
  const next = result.limit
    ? `It reached xr's ${result.limit} limit: see xr config.`
    : `Check its installation.\n${compileErrors(result.output).split('\n', 12).join('\n')}`;
  throw context.cannotRun('harness_failed', `Swift cannot build an empty package here. ${next}`);
}

function insistOnCLibrary(context: Context, result: StepResult): StepResult {
  const sign = result.ok ? undefined : NO_C_LIBRARY.exec(result.output)?.[0];
  if (!sign) return result;
  const problem = `Swift needs the development files of the C and C++ libraries (${sign}).`;
  throw context.cannotRun('toolchain_missing', `${problem} Install them: sudo apt install libc6-dev g++`);
}

/** The errors alone, each once: every job of the compiler repeats them. */
export function compileErrors(output: string): string {
  const text = output.replace(NOISE, '');
  // The linker's words have no such form.
  if (text.includes('linker command failed')) return text.trim();
  const errors = text.split(DIAGNOSTIC).filter((block) => /^(\S.*: )?error: /.test(block));
  return [...new Set(errors.map((block) => block.trim()))].join('\n\n') || text.trim() || output;
}
