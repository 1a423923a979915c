import type { Context, Lint, Linter, Plan, Step, StepResult, Tool } from '../../src/adapter/index.ts';
import { checkFormatting } from '../shared/formatting.ts';
import { parseJson } from '../shared/json-lines.ts';
import { PYTHON } from './toolchain.ts';

const RUFF: Tool = { name: 'ruff', install: 'pip install ruff', optional: true };
const PYLINT: Tool = { name: 'pylint', install: 'pip install pylint', optional: true };

/** Beyond ruff's defaults: those that the bundled notes speak of. */
const FURTHER_RULES = [
  ...['F', 'E101', 'E701', 'E702', 'E711', 'E712', 'E713', 'E714', 'E722', 'E731', 'E741', 'W191', 'ERA001'],
  ...['N802', 'N803', 'N806', 'N816', 'B006', 'B007', 'RET503', 'PLR0912', 'SIM102', 'SIM103', 'SIM114'],
].join();
// PEP 8 leaves the kind of quotes to taste, and the track's own stubs have long lines.
const LAYOUT_ONLY = ['--config=format.quote-style="preserve"', '--line-length=120'];

interface RuffFinding {
  filename: string;
  location: { row: number; column: number };
  code: string | null;
  message: string;
}

interface PylintFinding {
  path: string;
  line: number;
  column: number;
  symbol: string;
  message: string;
}

function* lint(context: Context): Plan<Lint[]> {
  const files = context.files.solution.filter((path) => path.endsWith('.py')).map((path) => context.copy.path(path));
  if (files.length === 0) return [];
  if (context.tool(RUFF.name)) return yield* ruff(context, files);
  if (context.tool(PYLINT.name)) return yield* pylint(context, files);
  throw context.cannotRun('toolchain_missing', `neither ruff nor pylint is installed. Install one: ${RUFF.install}`);
}

function* ruff(context: Context, files: string[]): Plan<Lint[]> {
  const check = ['check', '--isolated', '--no-cache', '--output-format=json', `--extend-select=${FURTHER_RULES}`];
  const run = yield lintStep(context, RUFF, [...check, ...files]);
  const lints = findingsOf<RuffFinding>(run).map(({ filename, location, code, message }) => ({
    tool: RUFF.name,
    file: filename,
    line: location.row,
    column: location.column,
    rule: code ?? undefined,
    message,
  }));
  const step = lintStep(context, RUFF, ['format', '--isolated', '--no-cache', ...LAYOUT_ONLY, '-']);
  return [...lints, ...(yield* checkFormatting(context, { rule: 'ruff-format', extension: '.py', step }))];
}

function* pylint(context: Context, files: string[]): Plan<Lint[]> {
  const settings = `--rcfile=${context.harness('python/harness/pylintrc')}`;
  const step = lintStep(context, PYLINT, [settings, '--output-format=json', ...files]);
  // Where `pip install --user` puts pylint, which a step's empty home folder would hide.
  const userPackages = context.tool(PYTHON.name)?.facts.userPackages ?? '';
  const run = yield { ...step, reads: [userPackages], env: { PYTHONPATH: userPackages } };
  return findingsOf<PylintFinding>(run).map(({ path, line, column, symbol, message }) => ({
    tool: PYLINT.name,
    file: path,
    line,
    column: column + 1,
    rule: symbol,
    message,
  }));
}

// Away from the working copy, so that no file of the student's is taken for a setting or a module of the linter.
function lintStep(context: Context, tool: Tool, args: string[]): Step {
  return { kind: 'run', builds: true, title: 'Linting', command: tool.name, args, cwd: context.scratch.path() };
}

function findingsOf<Finding>(run: StepResult): Finding[] {
  const findings = parseJson<Finding[]>(run.stdout);
  if (!findings && !run.limit) throw new Error(run.stderr.trim());
  return findings ?? [];
}

export const linter: Linter = { tools: [RUFF, PYLINT], lint };
