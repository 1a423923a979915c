// Bundles the source and its libraries into ES modules, and writes oclif's manifest of the commands.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Plugin, settings } from '@oclif/core';
import { build } from 'esbuild';
import { leaveOut } from './leave-out.js';
import { licenceNotices } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
process.chdir(root);
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['src/cli/start.ts', 'src/cli/help.ts', 'src/cli/commands/**/*.ts'],
  outdir: 'dist',
  outbase: 'src/cli',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // oclif asks for the last three only to run a plugin from its TypeScript source.
  external: [...Object.keys(dependencies), 'typescript', 'ts-node', 'tsx'],
  // Without this, React would bring its slow development build.
  define: { 'process.env.NODE_ENV': '"production"' },
  plugins: [leaveOut],
  // The CommonJS libraries in the bundle require Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  logLevel: 'error',
});
// Such a module would have only a default export, which no test of the source would notice.
for (const [file, { imports }] of Object.entries(metafile.inputs)) {
  const trap = imports.find(({ kind, path }) => kind === 'dynamic-import' && metafile.inputs[path]?.format === 'cjs');
  if (trap && !file.includes('node_modules') && !trap.path.includes('highlight.js'))
    throw new Error(
      `${file} imports the CommonJS ${trap.path} lazily. Import it from a file that is itself imported lazily.`,
    );
}
writeFileSync('dist/LICENSES.txt', licenceNotices(Object.keys(metafile.inputs)));

settings.enableAutoTranspile = false;
const plugin = new Plugin({ root, ignoreManifest: true, errorOnManifestCreate: true, respectNoCacheDefault: true });
await plugin.load();
writeFileSync('oclif.manifest.json', JSON.stringify(plugin.manifest));
await import('./pack-grammars.js');
