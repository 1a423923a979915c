import { capitalise } from '../common/names.ts';
import type { Comparison, Growth } from '../common/result.ts';
import { classOf } from '../conclude/exponent.ts';
import { largeCases } from '../conclude/large-cases.ts';
import { type Figures, growthByCase, identityOf, mainRival, type Wording } from './outline.ts';
import { describeSpeed } from './speed-clause.ts';

// The benchmarks that come with an exercise mostly loop over its tests' inputs. One this quick has no other.
const SMALL_BENCHMARK_NS = 100e3;
const FOR_THE_MENTOR: Wording = { nameOf: ({ name }) => name, quote: (text) => `"${text}"` };

/** Growth first, then the ratio, then what the inputs cannot show. */
export function sentenceFor(figures: Figures, wording: Wording = FOR_THE_MENTOR): string {
  const rival = mainRival(figures);
  const [curves = []] = growthByCase(figures);
  const rivalName = rival ? wording.nameOf(identityOf(rival)) : '';
  const clauses = [
    describeGrowth(figures, curves, rival, rivalName),
    describeSpeed(figures, curves, rival, wording),
    describeInputs(figures),
  ];
  const who = figures.solution.version === 'edit' ? `${wording.nameOf(figures.solution)}: ` : '';
  return capitalise(who + clauses.filter(Boolean).join('; '));
}

function describeGrowth(
  { solution }: Figures,
  curves: Growth[],
  rival: Comparison | undefined,
  rivalName: string,
): string | undefined {
  const [own, theirs] = [solution.label, rival?.against].map((label) => {
    const exponent = curves.find((curve) => curve.solution === label)?.exponent ?? null;
    return exponent === null ? undefined : classOf(exponent).adverb;
  });
  if (!own) return undefined;
  if (own === theirs) return `both grow ${own}`;
  return theirs ? `grows ${own}, ${rivalName} ${theirs}` : `grows ${own}`;
}

function describeInputs({ source, cases, meanNs }: Figures): string | undefined {
  if (source === 'custom' || cases.some(({ size }) => size !== undefined)) return undefined;
  if (largeCases(cases).some(({ counts }) => counts)) return undefined;
  if (source === 'tests') return "the tests' inputs show only fixed costs";
  return (meanNs ?? 0) < SMALL_BENCHMARK_NS ? 'inputs this small show only fixed costs' : undefined;
}
