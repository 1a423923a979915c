import { readFileSync } from 'node:fs';

/** A cached script cannot use `import()`, so a computed import goes through a function that the loader passes in. */
export const computedImports = {
  name: 'computed-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /module-loader\.js$|src[/\\]run[/\\]registry[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\bimport\((?!\s*['"])/g, 'importModule('),
      loader: 'default',
    }));
  },
};

const onFirstUse = (name) =>
  `module.exports = new Proxy({}, { get: (_, key) => key === '__esModule' ? undefined : require('${name}')[key] });`;

const RARELY_USED = ['cli-spinners', 'minimatch', 'semver', 'tinyglobby'];
const RARE_BUILT_INS = ['node:child_process', 'node:perf_hooks', 'node:readline'];
const DEFERRED = {
  ...Object.fromEntries([...RARELY_USED, ...RARE_BUILT_INS].map((name) => [name, onFirstUse(name)])),
  // oclif compiles every line of help as a template.
  ejs: `exports.render = (text, data) => (text.includes('<%') ? require('ejs').render(text, data) : text);`,
};

/** oclif loads these at every start, and xr hardly ever needs them. */
export const deferredLibraries = {
  name: 'deferred-libraries',
  setup(bundler) {
    const filter = new RegExp(`^(${Object.keys(DEFERRED).join('|')})$`);
    bundler.onResolve({ filter, namespace: 'file' }, ({ path, importer, resolveDir }) =>
      importer.includes('@oclif') ? { path, namespace: 'deferred', pluginData: resolveDir } : undefined,
    );
    bundler.onLoad({ filter, namespace: 'deferred' }, ({ path, pluginData }) => ({
      contents: DEFERRED[path],
      resolveDir: pluginData,
    }));
  },
};

const LARGE = [
  ...RARELY_USED,
  ...['conf', 'ejs', 'execa', 'fast-xml-parser', 'smol-toml', 'sucrase', 'yaml', 'https?-proxy-agent'],
  ...['marked', 'marked-terminal', 'highlight\\.js/.*'],
];

/**
 * Leaves the adapters and large libraries out of the main script, so that a run reads only those that it uses.
 * `entries` is filled with the name and the entry point of each library's own script.
 */
export const separateLibraries = (entries) => ({
  name: 'separate-libraries',
  setup(bundler) {
    // Adapters share nothing with the core but types and pure functions.
    bundler.onResolve({ filter: /^(\.\.\/)+tracks\/index\.ts$/ }, () => ({ path: './lib/tracks.cjs', external: true }));
    bundler.onResolve(
      { filter: new RegExp(`^(${LARGE.join('|')})$`) },
      async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === entries) return undefined;
        const name = `lib/${path.replace(/\W+/g, '-')}`;
        entries[name] = (await bundler.resolve(path, { kind, resolveDir, pluginData: entries })).path;
        return { path: `./${name}.cjs`, ...(kind === 'require-call' ? { external: true } : { namespace: 'separate' }) };
      },
    );
    // Imported directly, a script's `default` would be all of its exports, as Node has it.
    bundler.onLoad({ filter: /./, namespace: 'separate' }, ({ path }) => ({
      contents: `export * from '${path}'; export { default } from '${path}';`,
    }));
    bundler.onResolve({ filter: /./, namespace: 'separate' }, ({ path }) => ({ path, external: true }));
  },
});
