import type { BenchBuild, BenchContext, Benchmarker, ExerciseFiles, Plan } from '../../src/adapter/index.ts';
import { harnessStep } from './toolchain.ts';

const CUSTOM_FILE = 'xr_custom_bench.py';

function* build(context: BenchContext): Plan<BenchBuild> {
  if (context.source === 'custom') context.copy.write(CUSTOM_FILE, context.customText);
  const files = context.source === 'custom' ? [CUSTOM_FILE] : context.caseFiles;
  for (const file of files) context.copy.edit(file, declareUtf8);
  // The first process leaves compiled modules for the others.
  const { command, args } = harnessStep(context, '', 'xr_bench.py', [
    context.scratch.path('pycache'),
    context.source,
    ...files,
  ]);
  return { start: { command, args } };
}

/** xr writes UTF-8, whatever encoding the file was saved in and declares. */
function declareUtf8(source: string): string {
  return source.replace(/^((?:.*\n)?[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/, '$1utf-8');
}

function template(exercise: string, files: ExerciseFiles): string {
  const module = files.solution[0]?.replace(/\.py$/, '') ?? exercise.replaceAll('-', '_');
  return `# Each bench_ function is a case. It prepares the input, and returns the call to time.
import ${module}


def bench_short_input():
    text = "a short input"
    # Call the solution here instead: ${module}.some_function(text)
    return lambda: text.split()


# A case that takes a size is run over growing sizes.
# xr sizes: 8..65536
def bench_growing_input(size):
    text = "ab " * size
    return lambda: text.split()
`;
}

export default {
  extension: 'py',
  template,
  resolutionNs: 40,
  coldCallMs: 0.3,
  memory: 'peak',
  profiles: true,
  caseFiles: ({ files }, source) => (source === 'tests' ? files.test : []),
  build,
} satisfies Benchmarker;
