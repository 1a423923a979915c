import type { Context, Lint, Linter, Plan } from '../../src/adapter/index.ts';
import { parseJson } from '../shared/json-lines.ts';
import { BUILD_LOG } from './build.ts';

const GHC_WARNING = /^(.+?):(\d+):(\d+): warning:.*?\[(-W[\w-]+).*\n((?: {4}.*\n)+)/gm;

interface Hint {
  hint: string;
  file: string;
  startLine: number;
  startColumn: number;
  to: string | null;
}

function* lint(context: Context): Plan<Lint[]> {
  const warnings = compilerWarnings(context.scratch.read(BUILD_LOG) ?? '');
  if (!context.tool('hlint')) return warnings;
  context.copy.remove('.hlint.yaml');
  const sources = context.files.solution.filter((file) => /\.l?hs$/.test(file));
  const { stdout, stderr, limit } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'hlint',
    args: ['--json', ...sources.map((file) => `./${file}`)],
    builds: true,
    mayFail: true,
  };
  const hints = parseJson<Hint[]>(stdout);
  if (!hints && !limit) context.warn(`hlint could not run: ${stderr.split('\n')[0]}`);
  return [...warnings, ...(hints ?? []).map(toLint)];
}

function toLint({ hint, file, startLine, startColumn, to }: Hint): Lint {
  const message = to ? `Perhaps: ${oneLine(to)}` : hint;
  return { tool: 'hlint', file, line: startLine, column: startColumn, rule: hint, message };
}

function compilerWarnings(log: string): Lint[] {
  return [...log.matchAll(GHC_WARNING)].map(([, file = '', line, column, rule, text = '']) => ({
    tool: 'ghc',
    file,
    line: Number(line),
    column: Number(column),
    rule,
    message: oneLine(text.replace(/^ *\|[\s\S]*/m, '')),
  }));
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

export const linter: Linter = { tools: [{ name: 'hlint', install: 'sudo apt install hlint', optional: true }], lint };
