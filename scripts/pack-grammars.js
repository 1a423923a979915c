// Puts each platform's tree-sitter parser into dist/grammars, compressed. As dependencies they would take over 400 MB.
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';

const PREFIX = '@ast-grep/lang-';
// ast-grep has no package for F#. Its makers' Node.js add-on exports the parser's entry point, and loads like the others.
const FSHARP = 'tree-sitter-fsharp';
const PLATFORMS = {
  'darwin-arm64': 'macOS-ARM64',
  'darwin-x64': 'macOS-X64',
  'linux-arm64': 'Linux-ARM64',
  'linux-x64': 'Linux-X64',
  'win32-x64': 'Windows-X64',
};
// A draft there goes without the patterns. tree-sitter-haskell is no way out: its linux-arm64 add-on is for x64.
const NOT_BUILT = { haskell: ['darwin-x64', 'linux-arm64'] };

const root = fileURLToPath(new URL('..', import.meta.url));
const kept = join(root, '.cache', 'grammars');
const target = join(root, 'dist', 'grammars');
const manifestIn = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

async function compress(from, to) {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 6 };
  const partial = `${to}.${process.pid}`;
  writeFileSync(partial, await promisify(brotliCompress)(readFileSync(from), { params }));
  renameSync(partial, to);
}

/** Returns the package's licence notice. */
async function pack(name) {
  const dir = join(root, 'node_modules', name);
  const grammar = name === FSHARP ? 'fsharp' : name.slice(PREFIX.length);
  const { version } = manifestIn(dir);
  for (const [platform, prebuild] of Object.entries(PLATFORMS)) {
    const packed = join(kept, `${grammar}-${version}-${platform}.br`);
    const parser = join(
      dir,
      'prebuilds',
      name === FSHARP ? `${platform}/${name}.node` : `prebuild-${prebuild}/parser.so`,
    );
    if (NOT_BUILT[grammar]?.includes(platform)) continue;
    if (!existsSync(packed)) await compress(parser, packed);
    // By the size, xr knows a whole copy in its cache.
    copyFileSync(packed, join(target, `${grammar}-${version}-${statSync(parser).size}-${platform}.br`));
  }
  return `${name} ${version}\n\n${readFileSync(join(dir, 'LICENSE'), 'utf8')}`;
}

for (const dir of [kept, target]) mkdirSync(dir, { recursive: true });
const { dependencies, devDependencies } = manifestIn(root);
const names = Object.keys({ ...dependencies, ...devDependencies }).filter(
  (name) => name.startsWith(PREFIX) || name === FSHARP,
);
writeFileSync(join(target, 'LICENSES.txt'), (await Promise.all(names.map(pack))).join('\n\n'));
