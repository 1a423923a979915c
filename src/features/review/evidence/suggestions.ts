import { progress } from '../../../base/terminal/output.ts';
import { dedent } from '../../../base/text/format.ts';
import { type TestOptions, testSolution } from '../../../run/test-solution.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { Hit } from '../match/find-hits.ts';
import { applyEdits } from '../match/fix.ts';
import { withImports } from '../match/imports.ts';
import type { Fix } from '../match/locate.ts';
import { linesAround, overlap, type SourceFile } from '../match/place.ts';

/** A fix with which the tests still pass. */
export interface Suggestion {
  /** The student's lines, rewritten. Empty if they are to go. */
  code: string;
  /** Such as "3.2× faster". */
  gain?: string;
}

export interface TrialOptions extends Omit<TestOptions, 'lint' | 'onVerdict'> {
  /** Also measures what each fix gains. */
  bench?: boolean;
}

interface Fixable {
  hit: Hit;
  file: SourceFile;
  fix: Fix;
}

/** Tries the remarks' fixes on a copy: together where they do not overlap, and one by one only if that fails. */
export async function tryFixes(
  solution: Solution,
  hits: Hit[],
  options: TrialOptions,
  onDropped: (hit: Hit) => void,
): Promise<Map<Hit, Suggestion>> {
  const passes = async (fixes: Fixable[]): Promise<boolean> => {
    if (!options.quiet) progress('Trying the suggestions…');
    const trial = { ...options, lint: false, quiet: true, reuse: true, replacing: rewritten(fixes) };
    return (await testSolution(solution, trial)).status === 'pass';
  };
  const fixables = hits.flatMap((hit) => (hit.fix && hit.place ? [{ hit, file: hit.place.file, fix: hit.fix }] : []));
  const apart = fixables.filter((one, index) => !fixables.slice(0, index).some((other) => collide(one, other)));
  const proven = apart.length > 1 && (await passes(apart)) ? apart : [];
  const suggestions = new Map<Hit, Suggestion>();
  for (const fixable of fixables) {
    if (proven.includes(fixable) || (await passes([fixable])))
      suggestions.set(fixable.hit, { code: shown(fixable), gain: await gainOf(solution, fixable, options) });
    else onDropped(fixable.hit);
  }
  return suggestions;
}

function collide(one: Fixable, other: Fixable): boolean {
  return one.file === other.file && overlap(one.fix, other.fix);
}

function rewritten(fixables: Fixable[]): Map<string, Uint8Array> {
  const files = [...new Set(fixables.map(({ file }) => file))];
  return new Map(
    files.map((file) => {
      const fixes = fixables.filter((fixable) => fixable.file === file).map(({ fix }) => fix);
      const imports = fixes.flatMap((fix) => fix.imports);
      const text = applyEdits(file.text, fixes);
      return [file.path, Buffer.from(fixes[0] ? withImports(fixes[0].language, text, imports) : text)];
    }),
  );
}

function shown({ file, fix }: Fixable): string {
  const text = applyEdits(file.text, [fix]);
  if (fix.text === '' && (fix.start === 0 || text[fix.start - 1] === '\n')) return '';
  const { start, end } = linesAround(text, { start: fix.start, end: fix.start + fix.text.length });
  const unchanged = withImports(fix.language, text, []);
  const added = [...new Set(fix.imports)].filter((line) => withImports(fix.language, text, [line]) !== unchanged);
  return [added.join('\n'), dedent(text.slice(start, end))].filter(Boolean).join('\n\n');
}

async function gainOf(solution: Solution, fixable: Fixable, options: TrialOptions): Promise<string | undefined> {
  if (!options.bench) return undefined;
  const { measureChange } = await import('../../bench/measure-change.ts');
  return (await measureChange(solution, rewritten([fixable]), options))?.words;
}
