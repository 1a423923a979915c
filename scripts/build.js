// Bundles the source and its libraries into one script, which src/cli/load.ts starts from V8's code cache.
import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A cached script cannot use `import()`, so a computed import goes through a function that the loader passes in. */
const computedImports = {
  name: 'computed-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /module-loader\.js$|src[/\\]registry[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\bimport\((?!\s*['"])/g, 'importModule('),
      loader: 'default',
    }));
  },
};

const common = {
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  logLevel: 'error',
};
const importMeta = { 'import.meta.dirname': '__dirname', 'import.meta.url': 'importMetaUrl' };

rmSync('dist', { recursive: true, force: true });
export const { metafile } = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/xr.cjs',
  external: [...Object.keys(dependencies), 'typescript', 'ts-node', 'tsx'],
  // marked-terminal would load every emoji and every grammar of highlight.js, which takes longer than all the rest.
  alias: { 'cli-highlight': './scripts/left-out.js', 'node-emoji': './scripts/left-out.js' },
  supported: { 'dynamic-import': false },
  plugins: [computedImports],
  define: importMeta,
  banner: { js: "'use strict';const importMetaUrl=require('node:url').pathToFileURL(__filename).href;" },
  metafile: true,
});

const bundleId = createHash('sha256').update(readFileSync('dist/xr.cjs')).digest('hex').slice(0, 24);
await build({
  ...common,
  entryPoints: ['src/cli/load.ts'],
  outfile: 'dist/load.cjs',
  define: { ...importMeta, BUNDLE_ID: JSON.stringify(bundleId) },
});
