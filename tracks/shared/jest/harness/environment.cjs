const { Console } = require('node:console');
const { dirname, join, relative, sep } = require('node:path');
const { inspect } = require('node:util');
const emit = require('./emit.cjs');

const jestConfigDir = dirname(require.resolve(join(process.env.XR_MODULES, 'jest-config')));
const nodeEnvironment = require(require.resolve('jest-environment-node', { paths: [jestConfigDir] }));

const KEPT_OUTPUT = 600;
const ids = new Map();
let current;
let file;

for (const stream of [process.stdout, process.stderr]) {
  // A blocking stream makes a printing loop reach xr's output limit instead of filling memory.
  stream._handle?.setBlocking?.(true);
  const write = stream.write.bind(stream);
  stream.write = (chunk, ...rest) => {
    if (current && current.printed < KEPT_OUTPUT) {
      const text = String(chunk).slice(0, KEPT_OUTPUT);
      current.printed += text.length;
      emit({ type: 'output', id: current.id, text });
    }
    return write(chunk, ...rest);
  };
}

function declareTests(block, titles, group, skipped) {
  // Before version 26, jest kept tests and nested blocks in two lists.
  const entries = block.children.some((child) => child.type === 'test')
    ? block.children
    : [...(block.tests ?? []), ...block.children];
  let groups = 0;
  for (const entry of entries) {
    const path = [...titles, entry.name];
    const isSkipped = skipped || entry.mode === 'skip';
    if (entry.children) {
      declareTests(entry, path, group ?? ++groups, isSkipped);
    } else {
      ids.set(entry, String(ids.size));
      emit({ type: 'declared', id: ids.get(entry), name: path.join(' > '), file, group, skipped: isSkipped });
    }
  }
}

function describeFailure(entry) {
  const error = Array.isArray(entry) ? entry[0] : entry;
  if (typeof error?.message !== 'string')
    return { status: 'error', message: typeof error === 'string' ? error : `Thrown: ${inspect(error)}` };
  const frames = String(error.stack).split('\n');
  const place = frames.find(
    (line) => /^\s+at /.test(line) && line.includes(process.cwd()) && !line.includes('node_modules'),
  );
  const isAssertion = 'matcherResult' in error;
  const message = isAssertion ? error.message : `${error.name}: ${error.message}`;
  return {
    status: isAssertion ? 'fail' : 'error',
    message: [message.slice(0, 20_000), place?.trim()].filter(Boolean).join('\n'),
  };
}

/** Reports each test as it starts and ends, with what it printed. */
module.exports = class Environment extends (nodeEnvironment.TestEnvironment ?? nodeEnvironment) {
  constructor(config, context) {
    super(config, context);
    file = context?.testPath && relative(process.cwd(), context.testPath).replaceAll(sep, '/');
  }

  async setup() {
    await super.setup();
    this.global.console = new Console(process.stdout, process.stderr);
  }

  handleTestEvent({ name, test }, state) {
    if (name === 'run_start') declareTests(state.rootDescribeBlock, [], undefined, false);
    // `test_start` is also sent for skipped tests.
    const running = state.currentlyRunningTest;
    if (running && !current && (name === 'test_fn_start' || name === 'hook_start')) {
      current = { id: ids.get(running), printed: 0, started: performance.now() };
      emit({ type: 'started', id: current.id });
    }
    if (name !== 'test_done') return;
    const seconds = current && (performance.now() - current.started) / 1000;
    current = undefined;
    emit({
      type: 'finished',
      id: ids.get(test),
      seconds,
      ...(test.errors.length > 0 ? describeFailure(test.errors[0]) : { status: 'pass' }),
    });
  }
};
