// Loads the bundle through V8's code cache, which saves compiling it at every start.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { writeAtomically } from '../system/files.ts';
import { cacheDir } from '../system/paths.ts';

/** A hash of the bundle, set by the build. V8 itself would accept the cache of any source of the same length. */
declare const BUNDLE_ID: string;

const bundleFile = join(__dirname, 'xr.cjs');
const header = Buffer.from(`${BUNDLE_ID} ${process.version} ${process.arch}`.padEnd(64));
// One cache for each command, so that none loads code that it never runs.
const command = /^-*[a-z]{1,8}$/.exec(process.argv[2] ?? 'help')?.[0] ?? 'test';
const cacheFile = join(cacheDir(), 'start-up', `${command}.bin`);

function readCache(): Buffer | undefined {
  try {
    const bytes = readFileSync(cacheFile);
    return header.equals(bytes.subarray(0, header.length)) ? bytes.subarray(header.length) : undefined;
  } catch {
    return undefined;
  }
}

// At exit the cache also holds the functions that were compiled on first use.
function writeCache(exitCode: number): void {
  try {
    if (exitCode <= 1) writeAtomically(cacheFile, Buffer.concat([header, script.createCachedData()]));
  } catch {
    // Without a cache, xr only starts more slowly.
  }
}

const cachedData = readCache();
const wrapped = `(function (module, require, __filename, __dirname, importModule) {${readFileSync(bundleFile, 'latin1')}\n})`;
const script = new Script(wrapped, { filename: bundleFile, cachedData });
if (!cachedData || script.cachedDataRejected) process.on('exit', writeCache);
script.runInThisContext()(module, require, bundleFile, __dirname, (specifier: string) => import(specifier));
