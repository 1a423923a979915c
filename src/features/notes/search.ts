import { usageError } from '../../base/errors.ts';
import { page } from '../../base/programs/pager.ts';
import { readText } from '../../base/system/files.ts';
import { advise, paint, terminalWidth } from '../../base/terminal/output.ts';
import { escapeRegExp } from '../../base/text/format.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { fetchCommunityNotesOnce } from './first-use.ts';
import { listNotes, type Note, nameOf, readNote } from './library.ts';
import { parseNote } from './markdown.ts';

const RESULTS_SHOWN = 20;
const WEIGHT = { topic: 12, name: 5, phrase: 4, heading: 3, own: 1 };

interface Match {
  note: Note;
  score: number;
}

/** Lists the notes that hold every word, in their name or their text: the best first, each with its best line. */
export async function showSearch(query: string, all: boolean): Promise<void> {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) throw usageError('usage', 'Say what to search for, as in: xr note search closed form');
  await fetchCommunityNotesOnce();
  const matches = listNotes()
    .flatMap((note) => matchNote(note, words) ?? [])
    .sort((a, b) => b.score - a.score);
  if (matches.length === 0) return advise(`No note matches "${query}". Try fewer words.`);
  const shown = all ? matches : matches.slice(0, RESULTS_SHOWN);
  await page(shown.map((match) => renderMatch(match, words)).join('\n'));
  if (shown.length < matches.length) advise(`… and ${matches.length - shown.length} more (--all lists them).`);
}

function matchNote(note: Note, words: string[]): Match | undefined {
  const name = nameOf(note);
  // Ranking goes by a rough reading. Only the notes that are shown are parsed.
  const lowered = (readText(note.path) ?? '').replace(/<!--[\s\S]*?-->/g, '').toLowerCase();
  if (!words.every((word) => name.includes(word) || lowered.includes(word))) return undefined;

  const headings = lowered.match(/^#+ .*/gm)?.join('\n') ?? '';
  const scores = [
    note.topic === words.join('-') || words.includes(note.topic) ? WEIGHT.topic : 0,
    WEIGHT.name * countHeld(name, words),
    words.length > 1 && lowered.includes(words.join(' ')) ? WEIGHT.phrase : 0,
    WEIGHT.heading * countHeld(headings, words),
    note.source === 'own' ? WEIGHT.own : 0,
    // Each repetition counts for less, or length alone would win.
    ...words.map((word) => Math.log(lowered.split(word).length)),
  ];
  return { note, score: scores.reduce((sum, score) => sum + score) };
}

function countHeld(text: string, words: string[]): number {
  return words.filter((word) => text.includes(word)).length;
}

function renderMatch({ note }: Match, words: string[]): string {
  const label = harmlessLine(nameOf(note)) + (note.source === 'community' ? ' (community)' : '');
  const lines = parseNote(readNote(note))
    .text.split('\n')
    .map((line) => line.trim());
  const counts = lines.map((line) => countHeld(line.toLowerCase(), words));
  const best = lines[counts.indexOf(counts.reduce((most, count) => Math.max(most, count)))] ?? '';
  const line = process.stdout.isTTY ? fit(best, words, terminalWidth() - label.length - 2) : best;
  const anyWord = new RegExp(words.map(escapeRegExp).join('|'), 'gi');
  return `${paint('cyan', label)}: ${line.replace(anyWord, (word) => paint('bold', word))}`;
}

/** As much of a line as there is room for, around its first matching word. */
function fit(line: string, words: string[], room: number): string {
  if (line.length <= room || room < 10) return line;
  const positions = words.map((word) => line.toLowerCase().indexOf(word)).filter((position) => position >= 0);
  const start = Math.min((positions[0] ?? 0) - Math.floor(room / 4), line.length - room + 1);
  const rest = start > 0 ? `…${line.slice(start)}` : line;
  return rest.length > room ? `${rest.slice(0, room - 1)}…` : rest;
}
