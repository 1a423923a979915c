import { codeSpan, safeProse } from '../../../base/markdown/quote.ts';
import { capitalise } from '../common/names.ts';
import type { BenchResult, HotLine, Identity } from '../common/result.ts';
import { growthByCase, identities, type Naming, ranking, slowestCases } from './outline.ts';
import { describeExponent, percentage, shortSource } from './phrases.ts';
import { sentenceFor } from './sentence.ts';
import { caseTable, rankingTable, type TableRows, tableNotes } from './tables.ts';

const ROWS = 10;

/** The sentence, the hottest line and a table, addressed to the student. It names no other student and no folder. */
export function renderBenchMarkdown(result: BenchResult): string {
  const nameOf = namesForStudent(identities(result));
  const style = { nameOf, quote: inCell };
  const shown = result.comparisons.length > 1 ? undefined : slowestCases(result.cases, ROWS);
  const table = shown ? caseTable(result, shown, style) : rankingTable(result, style);
  const fastest = ranking(result).find(({ identity }) => identity.url)?.identity;
  const notes = [
    ...tableNotes(result, shown),
    result.prints.includes(result.solution.label) &&
      `${capitalise(nameOf(result.solution))} prints, and that is part of its time.`,
    result.noisy && 'The machine was noisy.',
    fastest && `See [${nameOf(fastest)}](${linkTo(fastest)}).`,
    fastest?.role === 'community' && "I timed its author's latest iteration, which may not be the published one.",
  ];
  const sections = [
    `**${sentenceFor(result, style)}.**`,
    result.profile?.[0] && describeHottest(result.profile[0]),
    table.length > 1 && layOut(table),
    describeGrowth(result, nameOf),
    notes.filter(Boolean).join(' '),
  ];
  return sections.filter(Boolean).join('\n\n');
}

function namesForStudent(all: Identity[]): Naming {
  return ({ label, name, role, version }) => {
    if (version) return version === 'edit' ? 'my edit' : 'your solution';
    if (role === 'subject') return 'your solution';
    if (role === 'mine') return 'my solution';
    if (role === 'previous') return 'your previous iteration';
    if (role === 'example') return name;
    if (role === 'approach') return `"${safeProse(name).replaceAll('|', '¦')}"`;
    const alike = all.filter((other) => other.role === role).map((other) => other.label);
    if (alike.length > 1) return `${role} solution ${alike.indexOf(label) + 1}`;
    return role === 'other' ? 'another solution' : 'a community solution';
  };
}

function describeHottest(hot: HotLine): string {
  const { file, line, share } = hot;
  return `The hottest line, with ${percentage(share)} of the time, is line ${line} of ${codeSpan(file)}: ${codeSpan(shortSource(hot))}`;
}

function describeGrowth(result: BenchResult, nameOf: Naming): string {
  const [curves = []] = growthByCase(result);
  return identities(result)
    .flatMap((identity) => {
      const curve = curves.find(({ solution }) => solution === identity.label);
      return curve ? `- Growth of ${inCell(curve.name)} for ${nameOf(identity)}: ${describeExponent(curve)}.` : [];
    })
    .join('\n');
}

function layOut([heading = [], ...rows]: TableRows): string {
  const rule = heading.map((_, column) => (column === 0 ? '---' : '---:'));
  return [heading.map(capitalise), rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** A case's name comes from a file that a student can change, so it goes where no markup is read. */
function inCell(name: string): string {
  return codeSpan(name.replaceAll('|', '¦'));
}

function linkTo({ url = '' }: Identity): string {
  return url.replace(
    /[^\w:/.%~#?=&-]/g,
    (character) =>
      `%${Buffer.from(character)
        .toString('hex')
        .replace(/..(?!$)/g, '$&%')}`,
  );
}
