import type { Context, Lint, Linter, Plan, Tool } from '../../src/adapter/index.ts';
import { parseJson } from '../shared/json-lines.ts';
import { ignoresChosenInterpreter } from '../shared/system-script.ts';
import { gemEnvironment } from './toolchain.ts';

interface RubocopReport {
  files: {
    path: string;
    offenses: { cop_name: string; message: string; location: { line: number; column: number } }[];
  }[];
}

const RUBOCOP: Tool = {
  name: 'rubocop',
  probe: ['-V'],
  inspect: (output) => ({
    version: /^\d[\d.]+/m.exec(output)?.[0],
    facts: { ruby: /running on \w+ ([\d.]+)/.exec(output)?.[1] ?? '' },
  }),
  minimum: '1.0',
  install: 'gem install rubocop',
};

function* lint(context: Context): Plan<Lint[]> {
  const config = context.harness('ruby/harness/rubocop.yml');
  const isOnOtherRuby = ignoresChosenInterpreter(context, 'rubocop', 'ruby');
  // Without a version to aim at, RuboCop takes today's syntax for errors.
  context.copy.write('.ruby-version', context.tool('rubocop')?.facts.ruby ?? '');
  context.copy.write('.rubocop.yml', `inherit_from: ${JSON.stringify(config)}\n`);
  context.copy.remove('.rubocop');
  const { stdout, stderr, limit } = yield {
    kind: 'run',
    title: 'Linting',
    command: 'rubocop',
    args: ['--config', '.rubocop.yml', '--cache', 'false', '--format', 'json', '--', ...context.files.solution],
    env: isOnOtherRuby ? {} : gemEnvironment(context),
    builds: true,
    mayFail: true,
  };
  const report = parseJson<RubocopReport>(stdout);
  if (!report?.files.length && !limit) context.warn(`RuboCop could not run: ${stderr.split('\n')[0]}`);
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

export const rubocop: Linter = { tools: [RUBOCOP], lint };
