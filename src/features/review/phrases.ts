import { unwrap } from '../../base/markdown/unwrap.ts';
import { GENERAL, notesFrom, readNote, type Source } from '../notes/library.ts';
import { type ParsedNote, parseNote } from '../notes/markdown.ts';
import { callsCorrect } from './points.ts';

/** The headings of the sections of general/greeting and general/closing that a draft uses. */
const HEADINGS = {
  usual: 'in a draft',
  later: 'in a draft for a later iteration',
  failing: 'in a draft while tests fail',
  pointless: 'in a draft without suggestions',
};

export type Occasion = keyof typeof HEADINGS;

export interface Addressee {
  handle?: string;
  passes?: boolean;
}

/** How a draft opens or closes: in the mentor's words, if their note has any that fit. */
export function phrase(topic: 'greeting' | 'closing', occasion: Occasion, { handle, passes }: Addressee): string {
  const [own, bundled] = [read('own', topic), read('bundled', topic)];
  const mine = sectionFor(occasion, own) ?? unlabelled(own, bundled);
  const words = (mine && (passes || !callsCorrect(mine)) ? mine : sectionFor(occasion, bundled)) ?? '';
  return unwrap(words).replaceAll('{student}', handle && /^[a-z0-9][\w-]*$/i.test(handle) ? handle : 'there');
}

function read(source: Source, topic: string): ParsedNote {
  const note = notesFrom(source, GENERAL).find((candidate) => candidate.topic === topic);
  return parseNote(note ? readNote(note) : '');
}

function sectionFor(occasion: Occasion, { sections }: ParsedNote): string | undefined {
  const under = (heading: string): string | undefined =>
    sections.find(({ title }) => title.toLowerCase() === heading)?.body;
  return under(HEADINGS[occasion]) ?? under(HEADINGS.usual);
}

/** A note without sections is all one phrase. Of one with sections, those copied from the bundled note are for other uses. */
function unlabelled(own: ParsedNote, bundled: ParsedNote): string | undefined {
  const sections = own.sections.filter(({ level }) => level > 1);
  if (sections.length === 0) return own.text.replace(/^# .*\n*/, '');
  return sections.find(({ title }) => !bundled.sections.some((section) => section.title === title))?.body;
}
