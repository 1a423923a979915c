import type { Note } from '../notes/library.ts';
import type { ParsedNote, Section } from '../notes/markdown.ts';
import type { Finder, Place } from './match/code.ts';
import type { Language } from './match/languages.ts';
import { compilePattern } from './match/pattern.ts';

const CONDITION = /^(when|unless)\s*:([\s\S]*)$/i;

/** A section of a note that says when it applies. */
export interface Remark extends Pick<Section, 'title' | 'body'> {
  note: Note;
  when: string[];
  unless: string[];
}

export function remarksIn(note: Note, { sections }: ParsedNote): Remark[] {
  return sections
    .map(({ title, body, comments }) => ({
      note,
      title,
      body,
      when: patternsOf('when', comments),
      unless: patternsOf('unless', comments),
    }))
    .filter((remark) => remark.when.length > 0);
}

function patternsOf(kind: 'when' | 'unless', comments: string[]): string[] {
  return comments.flatMap((comment) => {
    const [, keyword, pattern = ''] = CONDITION.exec(comment) ?? [];
    return keyword?.toLowerCase() === kind ? [pattern.trim()] : [];
  });
}

/** The first place at which a remark applies. With a bad `unless` it never does, since the veto cannot be checked. */
export function placeOf(
  remark: Remark,
  find: Finder,
  language: Language,
  onBadPattern: (pattern: string) => void,
): Place | undefined {
  const search = (pattern: string): Place | 'absent' | 'bad' => {
    const rule = compilePattern(pattern, language);
    if (rule) return find(rule) ?? 'absent';
    onBadPattern(pattern);
    return 'bad';
  };
  const places = remark.when.map(search).filter((outcome) => typeof outcome === 'object');
  const isVetoed = remark.unless.map(search).some((outcome) => outcome !== 'absent');
  return isVetoed ? undefined : places.sort((a, b) => a.line - b.line)[0];
}
