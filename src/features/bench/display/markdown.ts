import { plural } from '../../../base/text/format.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { BenchResult, CaseResult, Comparison } from '../result.ts';
import * as say from './phrases.ts';

const ROWS = 15;

/** A table and its conclusions, addressed to the student. It holds no handle and no path. */
export function renderMarkdown(result: BenchResult): string {
  const { cases, comparisons } = result;
  const names = new Map([[result.solution.label, 'your solution'], ...anonymous(comparisons)]);
  const shown = say.slowestCases(cases, ROWS);
  const columns = [...names.values()].map(capitalise);
  const hasRatios = comparisons.length === 1;
  const header = ['Case', ...columns, ...(hasRatios ? ['Ratio'] : [])];
  const rule = header.map((_, column) => (column === 0 ? '---' : '---:'));
  const table = [header, rule, ...shown.map((item) => rowFor(item, hasRatios))].map((row) => `| ${row.join(' | ')} |`);

  const verdicts = comparisons.map((comparison, index) => {
    const evidence = say.describeComparison(comparison, 'your solution', names.get(comparison.against) ?? '');
    return [`- **${capitalise(comparison.verdict)}**: ${evidence}.`, say.describeMixture(cases, index)]
      .join(' ')
      .trim();
  });
  const growth = result.growth.map(
    (curve) => `- Growth of ${asText(curve.name)} for ${names.get(curve.solution)}: ${say.describeExponent(curve)}.`,
  );
  const notes = [
    result.processes > 0 && `Time per call: median ± spread over ${result.processes} processes.`,
    shown.length < cases.length && `Not shown: ${plural(cases.length - shown.length, 'quicker case')}.`,
    result.noisy && 'The machine was noisy.',
  ];
  const sections = [table.join('\n'), [...verdicts, ...growth].join('\n'), notes.filter(Boolean).join(' ')];
  return sections.filter(Boolean).join('\n\n');
}

function anonymous(comparisons: Comparison[]): [label: string, name: string][] {
  const strangers = comparisons.filter(({ role }) => role === 'other');
  return comparisons.map((comparison) => {
    const { against, role } = comparison;
    if (role !== 'other') return [against, role === 'mine' ? 'my solution' : 'your previous iteration'];
    return [against, strangers.length > 1 ? `other solution ${strangers.indexOf(comparison) + 1}` : 'another solution'];
  });
}

function rowFor(item: CaseResult, hasRatios: boolean): string[] {
  const sides = [item, ...item.others];
  const unit = say.unitFor(sides.map(({ medianNs }) => medianNs));
  const timings = sides.map((side) => {
    const time = side.tooSmall ? 'too small to measure' : say.describeTiming(side, unit, item.timedOnce);
    return [time, say.describeMemory(side)].filter(Boolean).join(', ');
  });
  const title = `${asText(say.caseTitle(item))}${item.timedOnce ? ', timed once' : ''}`;
  return [title, ...timings, ...(hasRatios ? item.others.map(say.describeRatio) : [])];
}

/** A case's name comes from a file that a student can change, so it goes where no markup is read. */
function asText(name: string): string {
  return `\`${harmlessLine(name).replaceAll('`', "'").replaceAll('|', '¦')}\``;
}

function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
