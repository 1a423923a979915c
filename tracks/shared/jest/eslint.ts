import type { Context, Lint, Linter, Plan } from '../../../src/adapter/index.ts';
import { parseJson } from '../json-lines.ts';
import { hasPackage, installPackages } from './packages.ts';

interface FileFindings {
  filePath: string;
  messages: { ruleId: string | null; line?: number; column?: number; message: string }[];
}

const REPORT_FILE = 'eslint.json';

function* lint(context: Context): Plan<Lint[]> {
  const packages = yield* installPackages(context);
  const sources = context.files.solution.filter((path) => /\.[cm]?[jt]sx?$/.test(path));
  const isConfigured = context.copy.list().some((path) => /^(eslint\.config\.|\.eslintrc)/.test(path));
  if (!hasPackage(packages, 'eslint') || !isConfigured || sources.length === 0) return [];
  const result = yield {
    kind: 'run',
    title: 'Running eslint',
    command: 'node',
    args: [
      packages.path('node_modules/eslint/bin/eslint.js'),
      '--format',
      'json',
      '--output-file',
      context.scratch.path(REPORT_FILE),
      ...sources,
    ],
    // ESLint of older exercises loads v8-compile-cache, which cannot load today's plugins.
    env: { DISABLE_V8_COMPILE_CACHE: '1' },
    builds: true,
  };
  const report = parseJson<FileFindings[]>(context.scratch.read(REPORT_FILE));
  if (!report) throw new Error(result.output.trim().split('\n').slice(0, 8).join('\n'));
  return report.flatMap(({ filePath, messages }) =>
    // A message without a rule is about the configuration or the parser, not the solution.
    messages.flatMap(({ ruleId, line = 1, column, message }) =>
      ruleId ? [{ tool: 'eslint', file: filePath, line, column, rule: ruleId, message }] : [],
    ),
  );
}

export const eslint: Linter = { tools: [], lint };
