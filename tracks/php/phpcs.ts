import type { Context, Lint, Linter, Plan } from '../../src/adapter/index.ts';
import { parseJson } from '../shared/json-lines.ts';

// An exercise is one file without a namespace, which may hold several classes.
const NOT_FOR_EXERCISES = ['PSR1.Classes.ClassDeclaration', 'PSR1.Files.SideEffects'];

interface PhpcsReport {
  files: Record<string, { messages: { message: string; source: string; line: number; column: number }[] }>;
}

function* lint(context: Context): Plan<Lint[]> {
  const { stdout, output, limit } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'phpcs',
    args: [
      ...['-q', '-n', '--report=json', '--standard=PSR12', `--exclude=${NOT_FOR_EXERCISES.join(',')}`],
      ...context.files.solution.map((file) => context.copy.path(file)),
    ],
    builds: true,
    mayFail: true,
  };
  const report = parseJson<PhpcsReport>(stdout);
  if (!report && !limit) context.warn(`phpcs could not run: ${output.trim().split('\n')[0]}`);
  return Object.entries(report?.files ?? {}).flatMap(([file, { messages }]) =>
    messages.map(({ message, source, line, column }) => ({ tool: 'phpcs', file, line, column, rule: source, message })),
  );
}

export const phpcs: Linter = {
  tools: [{ name: 'phpcs', install: 'sudo apt install php-codesniffer', reads: ['/etc/php-codesniffer'] }],
  lint,
};
