import type { BenchBuild, BenchContext, Plan } from '../../../src/adapter/index.ts';
import type { Hazards } from '../unrepeatable.ts';
import { buildStep } from './toolchain.ts';

export const HAZARDS: Hazards = {
  sleeps: /\b(u|nano)?sleep(_for|_until)?\s*\(/,
  usesFiles: /\bfopen\s*\(|\b[io]?fstream\b/,
};

/** Compiles cases, solution and harness into one optimised program. The arguments name the first two. */
export function* buildHarness(context: BenchContext, compiler: string, args: string[]): Plan<BenchBuild> {
  const harness = context.harness('shared/cc/harness');
  const program = context.scratch.path('bench');
  // Aligned code keeps the luck of where the linker puts a loop from passing for a difference between solutions.
  const flags = ['-O2', '-falign-functions=64', '-w', '-pipe', `-I${harness}`, '-o', program];
  const built = yield { ...buildStep(compiler, [...flags, `${harness}/xr_bench.c`, ...args]), mayFail: true };
  return built.ok ? { start: { command: program, args: [] } } : { compileError: built.stderr };
}

/** A custom file with a plain and a sized case, which call `strlen` until the mentor names the solution's function. */
export function benchTemplate(solutionFile: string | undefined, sizedBody: string): string {
  return `// A case prepares its input, and MEASURE repeats and times the statement after it.
// KEEP stops the compiler from dropping a call whose result is unused.
#include "${solutionFile}"
#include "xr_bench.h"

#include <stdlib.h>
#include <string.h>

BENCH(short_input) {
    const char *text = "a short input";
    // Call the solution here instead.
    MEASURE KEEP(strlen(text));
}

// A case that takes a size is run over growing sizes.
// xr sizes: 8..65536
BENCH_SIZED(growing_input, size) {
${sizedBody}
}
`;
}
