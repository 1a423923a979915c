import type { LeftOutCase } from '../../../adapter/index.ts';
import { paint, type Style, terminalWidth } from '../../../base/terminal/output.ts';
import { indent, plural } from '../../../base/text/format.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { BenchResult, BenchVerdict, CaseResult, Comparison, Growth } from '../result.ts';
import * as say from './phrases.ts';
import { markFor, plot } from './plot.ts';

const TIMING_LINES = 24;
const LEFT_OUT_NAMES = 3;
const PLOTTED_CURVES = 6;
const EIGHTHS = ' ▏▎▍▌▋▊▉';
const ORIGINS = { custom: 'a benchmark file', exercise: "the exercise's benchmarks", tests: 'the tests' };
const VERDICT_STYLES: Record<BenchVerdict, Style> = { faster: 'green', slower: 'red', inconclusive: 'yellow' };

export function renderBench(result: BenchResult, verbose: boolean): string {
  const { cases, comparisons, growth } = result;
  const subject = harmlessLine(result.solution.label);
  const shown = verbose ? cases : say.slowestCases(cases, Math.ceil(TIMING_LINES / (comparisons.length + 1)));
  const hidden = cases.length - shown.length;
  const heading = `${result.track}/${result.exercise}: ${plural(cases.length, 'case')} from ${ORIGINS[result.source]}`;
  const method = result.processes > 0 && `Time per call: median ± spread over ${result.processes} processes`;
  const sections = [
    [paint('bold', heading), method && paint('dim', method)].filter(Boolean).join('\n'),
    shown.map((item) => renderCase(item, subject)).join('\n'),
    hidden > 0 && paint('dim', `… and ${plural(hidden, 'quicker case')}, which --verbose shows`),
    renderLeftOut(result.leftOut, verbose),
    ...[...new Set(growth.map(({ name }) => name))].map((name) => renderGrowth(name, growth)),
    comparisons.length > 1 && renderRanking(comparisons, subject),
    comparisons.map((comparison, index) => renderComparison(comparison, subject, cases, index)).join('\n'),
  ];
  return sections.filter(Boolean).join('\n\n');
}

function renderCase(item: CaseResult, subject: string): string {
  const sides = [{ ...item, against: subject }, ...item.others];
  const times = sides.map(({ medianNs }) => medianNs);
  const unit = say.unitFor(times);
  const rows = sides.map((side) => [
    harmlessLine(side.against),
    say.describeTiming(side, unit, item.timedOnce),
    sides.length > 1 ? bar(side.medianNs / Math.max(...times)) : '',
    [say.describeMemory(side), side.tooSmall && 'too small to measure'].filter(Boolean).join(', '),
  ]);
  const [only, ...more] = item.others;
  const ratio = only && more.length === 0 && only.ratio !== null && !item.timedOnce && say.describeRatio(only);
  const remark = item.timedOnce ? 'timed once' : ratio;
  return `${harmlessLine(say.caseTitle(item))}${remark ? paint('dim', `  ${remark}`) : ''}\n${indent(align(rows), 2)}`;
}

function renderGrowth(name: string, all: Growth[]): string {
  const curves = all.filter((growth) => growth.name === name);
  const lines = plot(curves.slice(0, PLOTTED_CURVES).map(({ points }) => points));
  const legend = curves.map(
    (growth, index) => `${markFor(index)} ${harmlessLine(growth.solution)}: ${say.describeExponent(growth)}`,
  );
  return `${paint('bold', `Growth of ${harmlessLine(name)}`)}\n${indent([...lines, ...legend].join('\n'), 2)}`;
}

function renderRanking(comparisons: Comparison[], subject: string): string {
  const others = comparisons.flatMap(({ against, ratio }) =>
    ratio ? { label: harmlessLine(against), time: 1 / ratio } : [],
  );
  const ranked = [{ label: subject, time: 1 }, ...others].sort((a, b) => a.time - b.time);
  const times = ranked.map(({ time }) => time);
  const rows = ranked.map(({ label, time }, index) => [
    `${index + 1}. ${label}`,
    `${say.figure(time / Math.min(...times))}×`,
    bar(time / Math.max(...times)),
  ]);
  return `${paint('bold', 'Ranking, by time over the quickest')}\n${indent(align(rows), 2)}`;
}

function renderComparison(comparison: Comparison, subject: string, cases: CaseResult[], index: number): string {
  const verdict = paint('bold', paint(VERDICT_STYLES[comparison.verdict], comparison.verdict));
  const evidence = say.describeComparison(comparison, subject, harmlessLine(comparison.against));
  return [`${verdict}: ${evidence}.`, say.describeMixture(cases, index)].filter(Boolean).join('\n  ');
}

export function renderLeftOut(leftOut: LeftOutCase[], verbose: boolean): string {
  const lines = [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const names = leftOut.filter((item) => item.reason === reason).map(({ name }) => name);
    const listed = verbose ? names : names.slice(0, LEFT_OUT_NAMES);
    const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : '';
    return `  ${harmlessLine(`${listed.join(', ')}${more}: ${reason}`)}`;
  });
  return lines.length > 0 ? ['Left out:', ...lines].join('\n') : '';
}

function bar(share: number): string {
  const width = terminalWidth() < 80 ? 10 : 24;
  const eighths = Math.max(Math.round(share * width * 8), 1);
  return `${'█'.repeat(Math.floor(eighths / 8))}${EIGHTHS[eighths % 8]}`.trimEnd();
}

/** Columns, with the second, which holds figures, set to the right. */
function align(rows: string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column === 1 ? cell.padStart(widthOf(column)) : cell.padEnd(widthOf(column));
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
