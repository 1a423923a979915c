import { paint, terminalWidth, wrapped } from '../../../base/terminal/output.ts';
import { indent } from '../../../base/text/format.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { BenchResult, Growth } from '../common/result.ts';
import { shownExponent } from '../conclude/exponent.ts';
import { growthByCase, identities } from './outline.ts';
import { MARKS, plot, SHARED_MARK } from './plot.ts';

/** One plot for all the solutions, of the case that tells most. The other sized cases get a line, or with `all` a plot. */
export function renderGrowth(result: BenchResult, all: boolean): string {
  const names = new Map(identities(result).map(({ label, name }) => [label, harmlessLine(name)]));
  const nameOf = ({ solution }: Growth): string => names.get(solution) ?? '';
  const sections = growthByCase(result).map((curves, index) => {
    const title = `Growth of ${harmlessLine(curves[0]?.name ?? '')}`;
    if (index > 0 && !all) return wrapped(`${title}: ${legend(curves, nameOf).join('; ')}`);
    const drawn = curves.slice(0, MARKS.length).map(({ points }) => points);
    const lines = plot(drawn, terminalWidth());
    const marked = legend(curves, (curve) => `${MARKS[curves.indexOf(curve)] ?? '(not drawn)'} ${nameOf(curve)}`);
    if (lines.some((line) => line.includes(SHARED_MARK))) marked.push(`${SHARED_MARK} several at one point`);
    return [paint('bold', title), indent(lines.join('\n'), 2), wrapped(indent(marked.join('\n'), 2))].join('\n');
  });
  return sections.join('\n');
}

/** Solutions that grow alike share a line. */
function legend(curves: Growth[], nameOf: (curve: Growth) => string): string[] {
  return [...new Set(curves.map(({ words }) => words))].map((words) => {
    const alike = curves.filter((curve) => curve.words === words);
    const exponents = alike.flatMap(({ exponent }) => exponent ?? []);
    const range = [...new Set([Math.min(...exponents), Math.max(...exponents)].map(shownExponent))].join(' to ');
    return `${alike.map(nameOf).join(', ')}: ${words}${exponents.length > 0 ? ` (exponent ${range})` : ''}`;
  });
}
