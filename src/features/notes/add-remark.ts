import { readText, realPathIfExists, writeAtomically } from '../../base/system/files.ts';
import { advise } from '../../base/terminal/output.ts';
import { firstText, ownNotePath } from './edit.ts';
import { type NoteName, nameOf } from './library.ts';
import { parseNote } from './markdown.ts';

const MAX_TITLE_LENGTH = 60;

/** Adds a paragraph to the mentor's note on an exercise, as a remark to pick. Its first words are its heading. */
export function addRemark(name: NoteName, paragraph: string): void {
  const path = ownNotePath(name);
  const note = readText(path) || firstText(name, true);
  const [, heading, body = ''] = /^(?:#+ +(.*)\n+)?([\s\S]*)$/.exec(paragraph.trim()) ?? [];
  if (note.includes(body)) {
    advise(`Your note on ${nameOf(name)} has that paragraph already.`);
    return;
  }
  const taken = parseNote(note).sections.map(({ title }) => title);
  const wanted = heading ?? titleFor(body);
  let title = wanted;
  for (let number = 2; taken.includes(title); number++) title = `${wanted} (${number})`;
  writeAtomically(realPathIfExists(path) ?? path, `${note.trimEnd()}\n\n## ${title}\n\n${body}\n`);
  advise(`Saved "${title}" as a remark in ${path}`);
}

function titleFor(paragraph: string): string {
  const [sentence = ''] = paragraph
    .replace(/```[\s\S]*/, '')
    .replace(/[#>*`<]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .split(/[.:!](?: |$)|(?<=\?) /);
  const title =
    sentence.length > MAX_TITLE_LENGTH ? `${sentence.slice(0, MAX_TITLE_LENGTH).replace(/ \S*$/, '')}…` : sentence;
  return title || 'An example';
}
