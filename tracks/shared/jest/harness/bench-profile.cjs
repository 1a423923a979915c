// Turns V8's profile into stacks for xr's report.
const { readFileSync } = require('node:fs');
const { Session } = require('node:inspector');
const { relative, sep } = require('node:path');
const { fileURLToPath } = require('node:url');

const INTERVAL_MICROSECONDS = 200;

/** Starts the profiler. The function that stops it gives the report's lines for the modules in `folder`. */
exports.startProfile = (folder) => {
  const session = new Session();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });
  session.post('Profiler.start');
  return () => {
    let nodes = [];
    // A session on the main thread answers at once.
    session.post('Profiler.stop', (_, answer) => {
      nodes = answer?.profile.nodes ?? [];
    });
    return reportOn(nodes, folder);
  };
};

function reportOn(nodes, folder) {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node])));
  const pathOf = ({ callFrame: { url } }) => (url.startsWith('file:') ? fileURLToPath(url) : url);
  const isOwn = (node) =>
    pathOf(node).startsWith(folder + sep) && !relative(folder, pathOf(node)).includes('node_modules');

  return nodes.flatMap((node) => {
    let [caller, callee, isInLibrary] = [node, node, false];
    while (caller && !isOwn(caller)) {
      isInLibrary ||= caller.callFrame.url !== '';
      [caller, callee] = [parents.get(caller.id), caller];
    }
    if (!caller || !node.hitCount) return [];
    // A built-in has no lines, so V8 counts its ticks by the lines of its caller. A library in JavaScript has its own.
    const ticks = (!isInLibrary && node.positionTicks) || [
      { line: callSite(pathOf(caller), caller, callee), ticks: node.hitCount },
    ];
    const file = relative(folder, pathOf(caller));
    return ticks.flatMap(({ line, ticks }) => [`stack ${ticks}`, ...framesFor(file, line)]);
  });
}

/** TypeScript is rewritten line for line, into a file of the other extension. */
function framesFor(file, line) {
  return [`frame ${line} ${file.replace(/\.js$/, '.ts')}`, `frame ${line} ${file}`];
}

/** The profile names the calling function but not the line, so this is its first line that names the callee. */
function callSite(path, { callFrame: { lineNumber } }, { callFrame: { functionName } }) {
  const name = functionName.split(/[ .]/).at(-1).replace(/\W/g, '');
  const lines = readFileSync(path, 'utf8').split('\n').slice(lineNumber);
  const found = name
    ? lines.findIndex((line) => new RegExp(`\\b${name}\\b`).test(line.replace(/^\s*(\/\/|\*).*/, '')))
    : 0;
  return lineNumber + Math.max(found, 0) + 1;
}
