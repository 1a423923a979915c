import { relative, resolve, sep } from 'node:path';
import type { Lint, Linter } from '../adapter/index.ts';
import { XrError } from '../base/errors.ts';
import { explainError } from '../base/system/disk-faults.ts';
import { advise } from '../base/terminal/output.ts';
import { describeLimit } from './process/limits.ts';
import type { Workbench, WorkbenchOptions } from './workbench/workbench.ts';

/** The linter's findings in the student's files. Whatever goes wrong here, the verdict stands. */
export async function lintSolution(
  linter: Linter,
  workbench: Workbench,
  { quiet, signal }: Pick<WorkbenchOptions, 'quiet' | 'signal'>,
): Promise<Lint[]> {
  const { context, limits } = workbench;
  try {
    await workbench.addTools(linter.tools);
    const { outcome, limit } = await workbench.run(linter.lint(context));
    if (limit) context.warn(`The linter was stopped by ${describeLimit(limit, limits)}.`);
    const root = context.copy.path();
    const lints = outcome
      .map((lint) => ({
        ...lint,
        file: relative(root, resolve(root, lint.file)).replaceAll(sep, '/'),
        message: workbench.tidyPaths(lint.message),
      }))
      .filter((lint) => context.files.solution.includes(lint.file));
    const distinct = new Map(lints.map((lint) => [JSON.stringify(lint), lint]));
    return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  } catch (error) {
    signal?.throwIfAborted();
    const isMissing = error instanceof XrError && error.code.startsWith('toolchain_');
    if (!isMissing) context.warn(`The linter could not run: ${explainError(error)}`);
    else if (!quiet) advise(`Not linted: ${error.message}`);
    return [];
  }
}
