import type { BenchBuild, BenchContext, Benchmarker, ExerciseFiles, Plan } from '../../src/adapter/index.ts';
import { blockAt } from '../shared/source-blocks.ts';
import { type Hazards, unrepeatableTests } from '../shared/unrepeatable.ts';
import { gemEnvironment } from './toolchain.ts';

const CUSTOM_FILE = 'xr_custom_bench.rb';
const HAZARDS: Hazards = { sleeps: /\bsleep\b/, usesFiles: /\bFile\.(write|delete|open\(.*["']w)/ };

function* build(context: BenchContext): Plan<BenchBuild> {
  const { copy, source, caseFiles } = context;
  if (source === 'custom') copy.write(CUSTOM_FILE, context.customText);
  const leftOut = caseFiles.flatMap((file) => {
    const text = copy.read(file) ?? '';
    const tests = text.split('\n').flatMap((line, index, lines) => {
      const name = /^\s*def (test_\w+)/.exec(line)?.[1];
      return name ? [{ name, code: blockAt(lines, index) }] : [];
    });
    return unrepeatableTests(tests, text, HAZARDS);
  });
  const start = {
    command: 'ruby',
    args: [context.harness('ruby/harness/bench.rb'), source, ...(source === 'custom' ? [CUSTOM_FILE] : caseFiles)],
    env: { ...gemEnvironment(context), XR_LEFT_OUT: leftOut.map(({ name }) => name).join(' ') },
  };
  return { start, leftOut };
}

function template(exercise: string, files: ExerciseFiles): string {
  return `# Each bench_ method is a case. It prepares the input, and returns the call to time.
require_relative '${files.solution[0]?.replace(/\.rb$/, '') ?? exercise.replaceAll('-', '_')}'

def bench_short_input
  text = 'a short input'
  # Call the solution here instead.
  -> { text.split }
end

# A case that takes a size is run over growing sizes.
# xr sizes: 8..65536
def bench_growing_input(size)
  text = 'ab ' * size
  -> { text.split }
end
`;
}

export default {
  extension: 'rb',
  template,
  resolutionNs: 100,
  coldCallMs: 0.3,
  caseFiles: ({ files }, source) => (source === 'tests' ? files.test : []),
  build,
} satisfies Benchmarker;
