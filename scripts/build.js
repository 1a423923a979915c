// Bundles the source and its libraries into scripts, which src/cli/load.ts starts from V8's code cache.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenceNotices } from './bundle/licences.js';
import { computedImports, deferredLibraries, separateLibraries } from './bundle/plugins.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const common = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  logLevel: 'error',
};
const cachedScripts = {
  ...common,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  external: [...Object.keys(dependencies), 'typescript', 'ts-node', 'tsx'],
  // marked-terminal would load every emoji and every grammar of highlight.js, which takes longer than all the rest.
  alias: { 'cli-highlight': './scripts/bundle/left-out.js', 'node-emoji': './scripts/bundle/left-out.js' },
  supported: { 'dynamic-import': false },
  define: {
    'import.meta.dirname': '__dirname',
    // It only ever goes to createRequire, which takes a path too.
    'import.meta.url': '__filename',
    'process.env.OCLIF_DISABLE_ENGINE_WARNING': '"true"',
  },
  banner: { js: "(function(module,exports,require,__filename,__dirname,importModule){'use strict';" },
  footer: { js: '})' },
  metafile: true,
  write: false,
};

const libraries = {};
const main = await build({
  ...cachedScripts,
  entryPoints: { xr: 'src/cli/main.ts', 'lib/tracks': 'tracks/index.ts' },
  plugins: [computedImports, deferredLibraries, separateLibraries(libraries)],
});
const builds = [main, await build({ ...cachedScripts, entryPoints: libraries })];

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/lib', { recursive: true });
const hash = createHash('sha256');
for (const { path, text } of builds.flatMap(({ outputFiles }) => outputFiles)) {
  // esbuild leaves regular expressions unescaped, and one wide character would double the size of the source in memory.
  writeFileSync(
    path,
    text.replace(/[^\x00-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  hash.update(text);
}
writeFileSync('dist/LICENSES.txt', licenceNotices(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs))));

await build({
  ...common,
  entryPoints: ['src/cli/load.ts'],
  outfile: 'dist/load.cjs',
  define: { 'import.meta.dirname': '__dirname', BUNDLE_ID: JSON.stringify(hash.digest('hex').slice(0, 24)) },
});
