import { parseNote } from '../../src/features/notes/markdown.ts';
import { parseCode } from '../../src/features/review/match/code.ts';
import { applyEdits } from '../../src/features/review/match/fix.ts';
import { withImports } from '../../src/features/review/match/imports.ts';
import { languageOf } from '../../src/features/review/match/languages.ts';
import { locate, mistakesIn } from '../../src/features/review/match/locate.ts';
import { remarksIn } from '../../src/features/review/remarks.ts';
import { TEST_CACHE } from '../support/xr.ts';

// Where the grammars are unpacked.
process.env.XDG_CACHE_HOME = TEST_CACHE;

function codeOf(remark, text) {
  const language = languageOf(remark.note.track === 'general' ? 'javascript' : remark.note.track);
  return parseCode([{ path: `solution.${language.extensions[0]}`, text }], language);
}

/** A remark with these comments under its heading. */
export function remarkWith(track, ...comments) {
  const markdown = `## Title\n${comments.map((comment) => `<!-- ${comment} -->\n`).join('')}\nBody.`;
  return remarksIn({ track, topic: 'topic', source: 'own' }, parseNote(markdown))[0];
}

export function mistakesOf(remark) {
  return mistakesIn(remark, codeOf(remark, '')).map(({ source, message }) => `${source}: ${message}`);
}

export function matchOf(remark, text) {
  return locate(remark, codeOf(remark, text));
}

/** The whole text after the remark's fix, or undefined if it offers none. */
export function fixed(remark, text) {
  const { place, fix } = matchOf(remark, text) ?? {};
  return fix && withImports(place.file.path, applyEdits(text, [fix]), fix.imports);
}
