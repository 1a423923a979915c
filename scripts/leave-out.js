// Modules that a library imports for a feature that xr does not use, and what stands in for each.
const STUBS = {
  // marked-terminal's highlighter loads every grammar of highlight.js. xr lays out code itself.
  'cli-highlight': 'export const highlight = (code) => code;',
  'node-emoji': 'export const get = () => undefined;',
  // Ink's link to React's developer tools.
  './devtools.js': '',
};

/** An esbuild plugin. */
export const leaveOut = {
  name: 'leave-out',
  setup(build) {
    build.onResolve({ filter: /^(cli-highlight|node-emoji|\.\/devtools\.js)$/ }, ({ path, importer }) =>
      /[\\/]node_modules[\\/](ink|marked-terminal)[\\/]/.test(importer) ? { path, namespace: 'stub' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'stub' }, ({ path }) => ({ contents: STUBS[path] }));
  },
};
