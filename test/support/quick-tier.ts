import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

// A test file is in `npm run test:quick` unless it starts xr as a process or needs another program. Its imports tell.

const IMPORT = /^import (?:\{([^}]*)\}|[^;']*) from '(\.[^']+)';/gm;
const STARTS_XR = /\b(mentor|xrTest|XR)\b/;
const SUPPORT = import.meta.dirname;

/** Follows the imports through the tests' own helpers. */
export function isQuick(file: string): boolean {
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].every(([, names = '', specifier]) => {
    const imported = join(dirname(file), specifier);
    if (imported === join(SUPPORT, 'toolchains.ts')) return false;
    if (imported === join(SUPPORT, 'xr.ts')) return !STARTS_XR.test(names);
    const isHelper = imported.startsWith(dirname(SUPPORT)) && existsSync(imported);
    return !isHelper || isQuick(imported);
  });
}
