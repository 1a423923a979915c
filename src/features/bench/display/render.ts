import type { LeftOutCase } from '../../../adapter/index.ts';
import { paint, type Style, terminalWidth, wrapped } from '../../../base/terminal/output.ts';
import { plural } from '../../../base/text/format.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { BenchResult, BenchVerdict, HotLine } from '../common/result.ts';
import { mainRival, ranking, slowestCases } from './outline.ts';
import { percentage } from './phrases.ts';
import { renderGrowth } from './render-growth.ts';
import { caseTable, rankingTable, type TableRows, type TableStyle, tableNotes } from './tables.ts';

const CASE_ROWS = 10;
const CASE_ROWS_ABOVE_A_PLOT = 4;
const HOT_LINES = 5;
const LEFT_OUT_REASONS = 3;
const LEFT_OUT_NAMES = 2;
const LONGEST_HEADING = 16;
const MIN_FIRST_COLUMN = 20;
const ORIGINS = { custom: 'a benchmark file', exercise: "the exercise's benchmarks", tests: 'the tests' };
const VERDICT_STYLES: Record<BenchVerdict, Style> = { faster: 'green', slower: 'red', inconclusive: 'yellow' };

/** One screen: the sentence, a table, a plot and the hottest lines. `verbose` takes as much room as it needs. */
export function renderBench(result: BenchResult, verbose: boolean): string {
  const { cases, solution } = result;
  const sentence = paint('bold', wrapped(harmlessLine(`${result.summary}.`)));
  const isFlawed =
    result.wrongAnswer || result.growth.some((curve) => curve.needless && curve.solution === solution.label);
  const verdict = isFlawed ? 'slower' : mainRival(result)?.verdict;
  const about = `${solution.name}, ${result.track}/${result.exercise}: ${plural(cases.length, 'case')}`;
  const origin = result.growth.some(({ needs }) => needs) ? "xr's description of the exercise" : ORIGINS[result.source];
  const heading = paint('dim', wrapped(harmlessLine(`${about} from ${origin}`)));
  const sections = [
    `${verdict ? paint(VERDICT_STYLES[verdict], sentence) : sentence}\n${heading}`,
    [renderTables(result, verbose), renderLeftOut(result.leftOut, verbose)].filter(Boolean).join('\n'),
    renderGrowth(result, verbose),
    renderProfile(result.profile?.slice(0, verbose ? undefined : HOT_LINES) ?? []),
  ];
  return sections.filter(Boolean).join('\n\n');
}

function renderTables(result: BenchResult, verbose: boolean): string {
  const { cases, comparisons, growth, profile } = result;
  const style: TableStyle = { nameOf: ({ name }) => harmlessLine(name), quote: harmlessLine, detailed: verbose };
  const isRanked = comparisons.length > 1;
  const rows = growth.length > 0 || profile ? CASE_ROWS_ABOVE_A_PLOT : CASE_ROWS;
  const shown = verbose ? cases : isRanked ? undefined : slowestCases(cases, rows);
  const tables = [isRanked && rankingTable(result, style), shown && caseTable(result, shown, style)];
  const fastest = ranking(result).find(({ identity }) => identity.url && identity.role !== 'example')?.identity;
  return [
    tables.flatMap((table) => (table && table.length > 1 ? layOut(table, verbose) : [])).join('\n\n'),
    paint('dim', wrapped(tableNotes(result, shown).join(' '))),
    fastest &&
      harmlessLine(
        `${fastest.role === 'approach' ? 'The fastest approach' : 'The fastest author published'}: ${fastest.url}`,
      ),
    fastest?.role === 'community' && paint('dim', wrapped('xr timed their latest iteration, which may be another.')),
  ]
    .filter(Boolean)
    .join('\n');
}

/** The first column gives way to the terminal's width, and the others, which hold figures, are set to the right. */
function layOut([titles = [], ...rows]: TableRows, keepsAll: boolean): string {
  const all = [titles.map((title) => (keepsAll ? title : shorten(title, LONGEST_HEADING))), ...rows];
  const [first = 0, ...widths] = titles.map((_, column) => Math.max(...all.map((row) => row[column]?.length ?? 0)));
  const room = widths.reduce((left, width) => left - width - 2, terminalWidth());
  const firstWidth = keepsAll ? first : Math.min(first, Math.max(room, MIN_FIRST_COLUMN));
  const lines = all.map(([name = '', ...cells]) => {
    const figures = cells.map((cell, column) => cell.padStart(widths[column] ?? 0));
    return [shorten(name, firstWidth).padEnd(firstWidth), ...figures].join('  ').trimEnd();
  });
  return [paint('dim', lines[0] ?? ''), ...lines.slice(1)].join('\n');
}

/** Names of cases often begin alike, so the middle goes. */
function shorten(text: string, width: number): string {
  if (text.length <= width) return text;
  const start = Math.floor(width / 3);
  return `${text.slice(0, start)}…${text.slice(start + 1 - width)}`;
}

function renderProfile(hot: HotLine[]): string {
  if (hot.length === 0) return '';
  const places = hot.map(({ file, line }) => harmlessLine(`${file}:${line}`));
  const width = Math.max(...places.map((place) => place.length));
  const lines = hot.map(({ share, source }, index) => {
    const line = `${percentage(share).padStart(5)}  ${places[index]?.padEnd(width)}  ${harmlessLine(source)}`;
    return line.length > terminalWidth() ? `${line.slice(0, terminalWidth() - 1)}…` : line;
  });
  return [paint('bold', 'Hottest lines'), ...lines].join('\n');
}

export function renderLeftOut(leftOut: LeftOutCase[], verbose: boolean): string {
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))];
  const given = verbose ? reasons : reasons.slice(0, LEFT_OUT_REASONS);
  const lines = given.map((reason) => {
    const names = leftOut.filter((item) => item.reason === reason).map(({ name }) => name);
    const listed = verbose || names.length <= LEFT_OUT_NAMES ? names.join(', ') : plural(names.length, 'case');
    return harmlessLine(`Left out ${listed}, ${names.length > 1 ? 'each ' : ''}because ${reason}`);
  });
  const more = leftOut.filter(({ reason }) => !given.includes(reason)).length;
  return wrapped([...lines, ...(more > 0 ? [`Left out ${more} more, which --verbose names`] : [])].join('\n'));
}
