import type { Context, Lint, Linter, Plan } from '../../src/adapter/index.ts';
import { parseJsonLines } from '../shared/json-lines.ts';
import { libraryFlags } from './compile.ts';
import { compilerStep, prepareCrate } from './crate.ts';
import { CLIPPY } from './toolchain.ts';

interface Diagnostic {
  message: string;
  code: { code: string } | null;
  spans?: { file_name: string; line_start: number; column_start: number; is_primary: boolean }[];
}

function* lint(context: Context): Plan<Lint[]> {
  const crate = yield* prepareCrate(context);
  if ('compileError' in crate) return [];
  const check = [
    '--crate-type=lib',
    '--emit=metadata',
    '--error-format=json',
    `--out-dir=${context.scratch.path('lint')}`,
  ];
  const run = yield {
    ...compilerStep(crate, crate.manifest.libraryPath, [...check, ...libraryFlags(crate), ...crate.externs.library]),
    title: 'Linting',
    command: CLIPPY.name,
    // Where there is no clippy.toml of the student's.
    env: { ...crate.env, CLIPPY_CONF_DIR: context.scratch.path() },
  };
  const lints = parseJsonLines<Diagnostic>(run.stderr).flatMap(({ message, code, spans }): Lint[] => {
    const span = spans?.find((candidate) => candidate.is_primary);
    if (!span) return [];
    return [
      {
        tool: CLIPPY.name,
        file: span.file_name,
        line: span.line_start,
        column: span.column_start,
        rule: code?.code,
        message,
      },
    ];
  });
  if (!run.ok && !run.limit && lints.length === 0) throw new Error(run.stderr.trim());
  return lints;
}

export const linter: Linter = { tools: [CLIPPY], lint };
