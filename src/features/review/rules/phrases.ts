import { unwrap } from '../../../base/markdown/unwrap.ts';
import { GENERAL, notesFrom, readNote, type Source } from '../../notes/library.ts';
import { type ParsedNote, parseNote } from '../../notes/markdown.ts';

/** The headings of the sections of general/greeting and general/closing that a draft uses. */
const HEADINGS = {
  usual: 'in a draft',
  laterIteration: 'in a draft for a later iteration',
  failing: 'in a draft while tests fail',
  noSuggestions: 'in a draft without suggestions',
};

export type Occasion = keyof typeof HEADINGS;

/** For each occasion, the mentor's words and then xr's. `{student}` stands for the handle. */
export type Phrases = Record<'greeting' | 'closing', Partial<Record<Occasion, string[]>>>;

export const NO_PHRASES: Phrases = { greeting: {}, closing: {} };

export function readPhrases(): Phrases {
  return { greeting: phrasesIn('greeting'), closing: phrasesIn('closing') };
}

/** A handle that could be taken for markup is not used. */
export function addressed(text: string, handle = ''): string {
  return text.replaceAll('{student}', /^[a-z0-9][\w-]*$/i.test(handle) ? handle : 'there');
}

function phrasesIn(topic: keyof Phrases): Phrases['greeting'] {
  const [own, bundled] = [read('own', topic), read('bundled', topic)];
  const wordsUnder = (heading: string): string[] =>
    [sectionUnder(heading, own) ?? unlabelled(own, bundled), sectionUnder(heading, bundled)].flatMap((words) =>
      words ? unwrap(words) : [],
    );
  return Object.fromEntries(Object.entries(HEADINGS).map(([occasion, heading]) => [occasion, wordsUnder(heading)]));
}

function read(source: Source, topic: string): ParsedNote {
  const note = notesFrom(source, GENERAL).find((candidate) => candidate.topic === topic);
  return parseNote(note ? readNote(note) : '');
}

function sectionUnder(heading: string, { sections }: ParsedNote): string | undefined {
  const under = (wanted: string): string | undefined =>
    sections.find(({ title }) => title.toLowerCase() === wanted)?.body;
  return under(heading) ?? under(HEADINGS.usual);
}

/** A note without sections is all one phrase. Of one with sections, those copied from the bundled note are for other uses. */
function unlabelled(own: ParsedNote, bundled: ParsedNote): string | undefined {
  const sections = own.sections.filter(({ level }) => level > 1);
  if (sections.length === 0) return own.text.replace(/^# .*\n*/, '');
  return sections.find(({ title }) => !bundled.sections.some((section) => section.title === title))?.body;
}
