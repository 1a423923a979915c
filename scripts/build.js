// Bundles the source and its libraries into one script, which src/cli/load.ts starts from V8's code cache.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenceNotices } from './bundle/licences.js';
import { computedImports, deferredLibraries } from './bundle/plugins.js';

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
const importMeta = { 'import.meta.dirname': '__dirname', 'import.meta.url': 'importMetaUrl' };

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const { metafile, outputFiles } = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/xr.cjs',
  external: [...Object.keys(dependencies), 'typescript', 'ts-node', 'tsx'],
  // marked-terminal would load every emoji and every grammar of highlight.js, which takes longer than all the rest.
  alias: { 'cli-highlight': './scripts/bundle/left-out.js', 'node-emoji': './scripts/bundle/left-out.js' },
  supported: { 'dynamic-import': false },
  plugins: [computedImports, deferredLibraries],
  define: { ...importMeta, 'process.env.OCLIF_DISABLE_ENGINE_WARNING': '"true"' },
  banner: { js: "'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;" },
  metafile: true,
  write: false,
});

// esbuild leaves regular expressions unescaped, and one wide character would double the size of the source in memory.
const bundle = outputFiles[0].text.replace(
  /[^\x00-\x7f]/g,
  (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
writeFileSync('dist/xr.cjs', bundle);
writeFileSync('dist/LICENSES.txt', licenceNotices(Object.keys(metafile.inputs)));

const bundleId = createHash('sha256').update(bundle).digest('hex').slice(0, 24);
await build({
  ...common,
  entryPoints: ['src/cli/load.ts'],
  outfile: 'dist/load.cjs',
  define: { ...importMeta, BUNDLE_ID: JSON.stringify(bundleId) },
});
