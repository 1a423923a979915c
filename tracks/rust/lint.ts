import type { Context, Lint, Linter, Plan } from '../../src/adapter/index.ts';
import { checkFormatting } from '../shared/formatting.ts';
import { parseJsonLines } from '../shared/json-lines.ts';
import { prepareCargo } from './cargo.ts';
import { readManifest, tableOf } from './manifest.ts';
import { CLIPPY, RUSTFMT } from './toolchain.ts';

/** Beyond clippy's defaults: those that the bundled notes speak of. */
const FURTHER_LINTS = [
  'cloned_instead_of_copied',
  'redundant_else',
  'manual_let_else',
  'match_bool',
  'needless_collect',
];

interface Diagnostic {
  message: string;
  code: { code: string } | null;
  spans?: { file_name: string; line_start: number; column_start: number; is_primary: boolean }[];
}

function* lint(context: Context): Plan<Lint[]> {
  const { edition } = tableOf(readManifest(context).package);
  const args = [`--edition=${typeof edition === 'string' ? edition : '2015'}`, '--config=reorder_imports=false'];
  const formatter = { rule: 'rustfmt', extension: '.rs', step: { command: RUSTFMT.name, args } };
  return [...(yield* clippy(context)), ...(yield* checkFormatting(context, formatter))];
}

/** Through a build, which finds the dependencies compiled, where `cargo clippy` would check them all anew. */
function* clippy(context: Context): Plan<Lint[]> {
  const env = {
    RUSTC_WORKSPACE_WRAPPER: context.tool(CLIPPY.name)?.path ?? '',
    // Where there is no clippy.toml of the student's.
    CLIPPY_CONF_DIR: context.scratch.path(),
  };
  const cargo = yield* prepareCargo(context, { env });
  if ('compileError' in cargo) return [];
  const further = FURTHER_LINTS.map((name) => `--warn=clippy::${name}`);
  const run = yield {
    ...cargo('Linting', ['rustc', '--lib', '--message-format=json', '--', ...further]),
    builds: true,
  };
  const lints = parseJsonLines<{ message?: Diagnostic }>(run.stdout).flatMap(({ message }) => lintOf(message) ?? []);
  if (!run.ok && !run.limit && lints.length === 0) throw new Error(run.stderr.trim());
  return lints;
}

function lintOf(diagnostic: Diagnostic | undefined): Lint | undefined {
  const span = diagnostic?.spans?.find((candidate) => candidate.is_primary);
  if (!diagnostic || !span) return undefined;
  const { file_name: file, line_start: line, column_start: column } = span;
  return { tool: CLIPPY.name, file, line, column, rule: diagnostic.code?.code, message: diagnostic.message };
}

export const linter: Linter = { tools: [CLIPPY, RUSTFMT], lint };
