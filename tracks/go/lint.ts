import type { Context, Lint, Linter, Plan } from '../../src/adapter/index.ts';
import { checkFormatting } from '../shared/formatting.ts';
import { parseJson } from '../shared/json-lines.ts';
import { prepareModule } from './module.ts';
import { GO, GOFMT } from './toolchain.ts';

/** Findings by package, then by analyzer. */
type VetReport = Record<string, Record<string, { posn: string; message: string }[] | { error: string }>>;

function* lint(context: Context): Plan<Lint[]> {
  const env = yield* prepareModule(context);
  // Vet only reads the code, and cannot work without writing to the build cache.
  const run = yield { kind: 'compile', title: 'Linting', command: GO.name, args: ['vet', '-json', '.'], env };
  const reports = [run.stdout, run.stderr].flatMap((text) => text.match(/^\{$[\s\S]*?^\}$/gm) ?? []);
  if (!run.ok && !run.limit && reports.length === 0) throw new Error(run.output.trim());
  const lints = reports.flatMap((text) => lintsOf(parseJson<VetReport>(text) ?? {}));
  const formatter = { rule: 'gofmt', extension: '.go', strict: true, step: { command: GOFMT.name, args: [] } };
  return [...lints, ...(yield* checkFormatting(context, formatter))];
}

function lintsOf(report: VetReport): Lint[] {
  return Object.values(report)
    .flatMap((analyzers) => Object.entries(analyzers))
    .flatMap(([rule, findings]) =>
      (Array.isArray(findings) ? findings : []).map(({ posn, message }) => {
        const [, file = '', line, column] = /^(.*):(\d+):(\d+)$/.exec(posn) ?? [];
        return { tool: 'go vet', file, line: Number(line), column: Number(column), rule, message };
      }),
    );
}

export const linter: Linter = { tools: [GOFMT], lint };
