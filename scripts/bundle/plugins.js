import { readFileSync } from 'node:fs';

/** A cached script cannot use `import()`, so a computed import goes through a function that the loader passes in. */
export const computedImports = {
  name: 'computed-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /module-loader\.js$|src[/\\]registry[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\bimport\((?!\s*['"])/g, 'importModule('),
      loader: 'default',
    }));
  },
};

const onFirstUse = (name) =>
  `module.exports = new Proxy({}, { get: (_, key) => key === '__esModule' ? undefined : require('${name}')[key] });`;

const DEFERRED = {
  minimatch: onFirstUse('minimatch'),
  semver: onFirstUse('semver'),
  tinyglobby: onFirstUse('tinyglobby'),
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
