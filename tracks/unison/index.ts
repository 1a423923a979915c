import type { Adapter, Plan, TestContext, TestReport } from '../../src/adapter/index.ts';
import { readTranscript, transcriptFor } from './transcript.ts';

/** The release that Exercism tests with. */
const BASE_LIBRARY = '@unison/base/releases/6.3.1';

function* test(context: TestContext): Plan<TestReport> {
  const { copy, scratch, files } = context;
  const base = yield* context.cached('base', [BASE_LIBRARY, context.tool('ucm')?.version], function* (folder) {
    folder.write('install.md', `\`\`\`ucm\nscratch/main> lib.install ${BASE_LIBRARY}\n\`\`\`\n`);
    const args = ['transcript', '--save-codebase-to', folder.path('codebase'), 'install.md'];
    yield { kind: 'fetch', title: "Fetching Unison's base library", command: 'ucm', args, cwd: folder.path() };
  });
  // ucm locks and writes to any codebase that it opens.
  for (const file of base.list('codebase')) scratch.copy(base.path(file), file);

  scratch.write('tests.md', transcriptFor([...files.solution, ...files.test]));
  const args = ['transcript.fork', scratch.path('tests.md'), '--codebase', scratch.path('codebase')];
  const run = yield { kind: 'run', title: 'Running the tests', command: 'ucm', args };
  const output = scratch.read('tests.output.md');
  if (output === undefined) return { tests: [], crash: run.output };
  return readTranscript(output, files.test.map((file) => copy.read(file)).join('\n'));
}

const unison: Adapter = {
  tests: 'per-test',
  verified: false,
  tools: [
    {
      name: 'ucm',
      probe: ['version'],
      minimum: '0.5.25',
      install: 'https://www.unison-lang.org/docs/install-instructions',
    },
  ],
  test,
  layout: (files) => ({
    solution: files.filter((path) => /(?<!\.test)\.u$/.test(path)),
    test: files.filter((path) => path.endsWith('.test.u')),
  }),
};

export default unison;
