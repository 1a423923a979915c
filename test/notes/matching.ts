import { parseNote } from '../../src/features/notes/markdown.ts';
import { parseCode } from '../../src/features/review/match/code.ts';
import { findHits } from '../../src/features/review/match/find-hits.ts';
import { applyEdits } from '../../src/features/review/match/fix.ts';
import { withImports } from '../../src/features/review/match/imports.ts';
import { languageOf } from '../../src/features/review/match/languages/index.ts';
import { locate, mistakesIn } from '../../src/features/review/match/locate.ts';
import { remarksIn } from '../../src/features/review/rules/remarks.ts';
import { TEST_CACHE } from '../support/xr.ts';

// Where the grammars are unpacked.
process.env.XDG_CACHE_HOME = TEST_CACHE;

const languageFor = (track) => languageOf(track === 'general' ? 'javascript' : track);
const fileOf = (text, language) => ({ path: `solution.${language.extensions[0]}`, text });

/** A remark with these comments under its heading. */
export function remarkWith(track, ...comments) {
  const markdown = `## Title\n${comments.map((comment) => `<!-- ${comment} -->\n`).join('')}\nBody.`;
  return remarksIn({ track, topic: 'topic', source: 'own' }, parseNote(markdown))[0];
}

export function mistakesOf(remark) {
  return mistakesIn(remark, languageFor(remark.note.track)).map(({ source, message }) => `${source}: ${message}`);
}

/** `track` is that of the code, if it inherits the remark. */
export function matchOf(remark, text, track = remark.note.track) {
  const language = languageFor(track);
  const without = track === remark.note.track ? undefined : language.additions;
  return locate(remark, parseCode([fileOf(text, language)], language, without));
}

/** Whether the remark applies to a solution that passes, given the approaches among its neighbours. */
export function applies(remark, text, neighbours, track = remark.note.track) {
  if (!remark.whenNoApproach && !remark.unlessApproach) return matchOf(remark, text, track) !== undefined;
  const language = languageFor(track);
  const remarks = [remark, ...neighbours.filter((other) => other.isApproach && other !== remark)].map((one) => ({
    ...one,
    scope: 'exercise',
    isInherited: one.note.track !== track,
  }));
  const { hits } = findHits(remarks, { files: [fileOf(text, language)], language, lints: [], passes: true });
  return hits.some((hit) => hit.remark === remarks[0]);
}

/** The whole text after the remark's fix, or undefined if it offers none. */
export function fixed(remark, text, track) {
  const { fix } = matchOf(remark, text, track) ?? {};
  return fix && withImports(fix.language, applyEdits(text, [fix]), fix.imports);
}

/** The lines that a draft quotes. */
export function quoteOf(remark, text, track) {
  const { place, focus = place } = matchOf(remark, text, track);
  return text
    .split('\n')
    .slice(focus.line - 1, focus.endLine)
    .join('\n');
}
