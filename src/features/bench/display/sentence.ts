import { capitalise } from '../common/names.ts';
import type { GrowthCurve } from '../common/result.ts';
import { largeCases } from '../conclude/large-cases.ts';
import { describeGrowth } from './growth-clause.ts';
import { type Figures, growthByCase, identityOf, mainRival, type Wording } from './outline.ts';
import { describeSize } from './phrases.ts';
import { describeSpeed } from './speed-clause.ts';

// The benchmarks that come with an exercise mostly loop over its tests' inputs. One this quick has no other.
const SMALL_BENCHMARK_NS = 100e3;
const FOR_THE_MENTOR: Wording = {
  nameOf: ({ name, role }) => (role === 'approach' ? `the approach "${name}"` : name),
  quote: (text) => `"${text}"`,
};

/** Growth first, then the ratio, then what the inputs cannot show. */
export function sentenceFor(figures: Figures, wording: Wording = FOR_THE_MENTOR): string {
  const { wrongAnswer } = figures;
  if (wrongAnswer) return `Gives a wrong answer at ${describeSize(wrongAnswer)}, so its times prove nothing`;
  const rival = mainRival(figures);
  const [curves = []] = growthByCase(figures);
  const rivalName = rival ? wording.nameOf(identityOf(rival)) : '';
  const curveOf = (label?: string): GrowthCurve | undefined => curves.find(({ solution }) => solution === label);
  const clauses = [
    describeGrowth(curveOf(figures.solution.label), curveOf(rival?.against), rivalName),
    describeSpeed(figures, curves, rival, wording),
    describeInputs(figures),
  ];
  const who = figures.solution.version === 'edit' ? `${wording.nameOf(figures.solution)}: ` : '';
  return capitalise(who + clauses.filter(Boolean).join('; '));
}

function describeInputs({ source, cases, meanNs }: Figures): string | undefined {
  if (source === 'custom' || cases.some(({ size }) => size !== undefined)) return undefined;
  if (largeCases(cases).some(({ counts }) => counts)) return undefined;
  if (source === 'tests') return "the tests' inputs show only fixed costs";
  return (meanNs ?? 0) < SMALL_BENCHMARK_NS ? 'inputs this small show only fixed costs' : undefined;
}
