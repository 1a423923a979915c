import type { Context, Lint, Linter, Plan } from '../../src/adapter/index.ts';
import { parseJson } from '../shared/json-lines.ts';
import { gemEnvironment } from './toolchain.ts';

interface RubocopReport {
  files: {
    path: string;
    offenses: { cop_name: string; message: string; location: { line: number; column: number } }[];
  }[];
}

function* lint(context: Context): Plan<Lint[]> {
  const config = context.harness('ruby/harness/rubocop.yml');
  // Without a version to aim at, RuboCop takes today's syntax for errors.
  context.copy.write('.ruby-version', context.tool('ruby')?.version ?? '');
  context.copy.write('.rubocop.yml', `inherit_from: ${JSON.stringify(config)}\n`);
  context.copy.remove('.rubocop');
  const { stdout, stderr, limit } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'rubocop',
    args: ['--config', '.rubocop.yml', '--cache', 'false', '--format', 'json', '--', ...context.files.solution],
    env: gemEnvironment(context),
    builds: true,
    mayFail: true,
  };
  const report = parseJson<RubocopReport>(stdout);
  if (!report && !limit) context.warn(`RuboCop could not run: ${stderr.split('\n')[0]}`);
  return (report?.files ?? []).flatMap(({ path, offenses }) =>
    offenses.map(({ cop_name, message, location }) => ({
      tool: 'rubocop',
      file: path,
      line: location.line,
      column: location.column,
      rule: cop_name,
      message: message.replace(`${cop_name}: `, ''),
    })),
  );
}

export const rubocop: Linter = { tools: [{ name: 'rubocop', minimum: '1.0', install: 'gem install rubocop' }], lint };
