import { paint, terminalWidth, wrapped } from '../../../base/terminal/output.ts';
import { indent } from '../../../base/text/format.ts';
import { harmlessLine } from '../../../base/text/harmless.ts';
import type { BenchResult, GrowthCurve } from '../common/result.ts';
import { shownExponent } from '../conclude/exponent.ts';
import { growthByCase, identities, ranking } from './outline.ts';
import { MARKS, plot, SHARED_MARK } from './plot.ts';

/** One plot, of the case that tells most. The other sized cases get a line, or with `all` a plot. */
export function renderGrowth(result: BenchResult, all: boolean): string {
  const names = new Map(identities(result).map(({ label, name }) => [label, harmlessLine(name)]));
  const nameOf = ({ solution }: GrowthCurve): string => names.get(solution) ?? '';
  const sections = growthByCase(result).map((curves, index) => {
    const title = `Growth of ${harmlessLine(curves[0]?.name ?? '')}`;
    if (index > 0 && !all) return wrapped(`${title}: ${legend(curves, nameOf).join('; ')}`);
    const drawn = curvesToDraw(result, curves);
    const lines = plot(
      drawn.map(({ points }) => points),
      terminalWidth(),
    );
    const marked = legend(drawn, (curve) => `${MARKS[drawn.indexOf(curve)]} ${nameOf(curve)}`);
    const others = curves.filter((curve) => !drawn.includes(curve));
    if (all) marked.push(...legend(others, nameOf).map((line) => `Not drawn: ${line}`));
    if (lines.some((line) => line.includes(SHARED_MARK))) marked.push(`${SHARED_MARK} several at one point`);
    return [paint('bold', title), indent(lines.join('\n'), 2), wrapped(indent(marked.join('\n'), 2))].join('\n');
  });
  return sections.join('\n');
}

/** The solution in question, the fastest rival, and then the student's or the mentor's own code before a stranger's. */
function curvesToDraw(result: BenchResult, curves: GrowthCurve[]): GrowthCurve[] {
  const rivals = ranking(result).flatMap(({ identity, side }) => (side > 0 ? identity : []));
  const familiar = rivals.filter(({ role, version }) => version || role === 'previous' || role === 'mine');
  const order = [result.solution, ...rivals.slice(0, 1), ...familiar, ...rivals, ...identities(result)];
  return [...new Set(order.map(({ label }) => label))]
    .flatMap((label) => curves.find(({ solution }) => solution === label) ?? [])
    .slice(0, MARKS.length);
}

/** Solutions that grow alike share a line. */
function legend(curves: GrowthCurve[], nameOf: (curve: GrowthCurve) => string): string[] {
  return [...new Set(curves.map(({ words }) => words))].map((words) => {
    const alike = curves.filter((curve) => curve.words === words);
    const exponents = alike.flatMap(({ exponent }) => exponent ?? []);
    const range = [...new Set([Math.min(...exponents), Math.max(...exponents)].map(shownExponent))].join(' to ');
    return `${alike.map(nameOf).join(', ')}: ${words}${exponents.length > 0 ? ` (exponent ${range})` : ''}`;
  });
}
