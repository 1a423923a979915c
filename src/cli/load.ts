// Loads the bundled scripts through V8's code cache, which saves compiling them at every start.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { writeAtomically } from '../base/system/files.ts';
import { cacheDir } from '../base/system/paths.ts';

/** A hash of the scripts, set by the build. V8 itself would accept the cache of any source of the same length. */
declare const BUNDLE_ID: string;

const header = Buffer.from(`${BUNDLE_ID} ${process.version} ${process.arch}`.padEnd(64));
const libraries = new Map<string, unknown>();
const uncached = new Map<string, Script>();

function readCache(file: string): Buffer | undefined {
  try {
    const bytes = readFileSync(file);
    return header.equals(bytes.subarray(0, header.length)) ? bytes.subarray(header.length) : undefined;
  } catch {
    return undefined;
  }
}

// At exit a cache also holds the functions that were compiled on first use.
function writeCaches(exitCode: number): void {
  if (exitCode > 1) return;
  try {
    for (const [file, script] of uncached) writeAtomically(file, Buffer.concat([header, script.createCachedData()]));
  } catch {
    // Without a cache, xr only starts more slowly.
  }
}

/** Runs a script of dist/, which the build has wrapped in a function, and returns its exports. */
function runScript(path: string, cacheName: string, target: { exports: unknown }): unknown {
  const filename = join(__dirname, path);
  const cacheFile = join(cacheDir(), 'start-up', `${cacheName}.bin`);
  const cachedData = readCache(cacheFile);
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(cacheFile, script);
  script.runInThisContext()(target, target.exports, requireAny, filename, __dirname, (name: string) => import(name));
  return target.exports;
}

function requireLibrary(name: string): unknown {
  if (!name.startsWith('./lib/')) return require(name);
  if (!libraries.has(name)) libraries.set(name, runScript(name, basename(name), { exports: {} }));
  return libraries.get(name);
}

const requireAny = Object.assign(requireLibrary, { resolve: require.resolve, main: require.main });
process.on('exit', writeCaches);
// One cache for each command, so that none loads code that it never runs.
runScript('xr.cjs', /^-*[a-z]{1,8}$/.exec(process.argv[2] ?? 'help')?.[0] ?? 'test', module);
