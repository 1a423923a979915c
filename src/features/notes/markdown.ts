// A scanner rather than a Markdown parser: a note must come out as it was written, and search reads thousands.

// A fence may open in a list item or a quote, and runs to the end if it is never closed.
const FENCED_CODE =
  /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?(?:\n[ \t>]*\k<fence>[`~]*[ \t]*$|(?![\s\S]))/;
// A stray backtick must not pair with one in a later block.
const CODE_SPAN = /(?<![`\\])(?<ticks>`+)(?!`)(?:(?!\n\s*(?:\n|#|<!--|```|~~~))[\s\S])*?(?<!`)\k<ticks>(?!`)/;
// With both `indent` and `lineEnd`, it has its lines to itself.
const COMMENT =
  /(?:(?<indent>^[ \t]*)<!--|<!--)(?<comment>(?:(?!\n[ \t]*<!--)[\s\S])*?)(?:-->(?<lineEnd>[ \t]*(?:\n|$))|-->)/;
const HEADING_MARK = /^ {0,3}(?<hashes>#{1,6})(?=[ \t\u00a0])/;
const PIECE = new RegExp([FENCED_CODE, CODE_SPAN, COMMENT, HEADING_MARK].map(({ source }) => source).join('|'), 'gm');
const LINK_DEFINITION = /^ {0,3}(\[[^\]\n]+\]):[ \t]*\S.*$/gm;

export interface Section {
  title: string;
  level: number;
  /** Without the heading; with subsections, and with the link definitions that it uses. */
  body: string;
  /** The text of the comments under the heading. */
  comments: string[];
}

export interface ParsedNote {
  /** The Markdown that readers see: all but the comments. */
  text: string;
  sections: Section[];
  comments: string[];
}

interface Heading {
  start: number;
  level: number;
  comments: string[];
}

export function parseNote(source: string): ParsedNote {
  const headings: Heading[] = [];
  const comments: string[] = [];
  let text = '';
  let position = 0;
  for (const piece of source.matchAll(PIECE)) {
    const { hashes, comment, indent, lineEnd } = piece.groups ?? {};
    text += source.slice(position, piece.index);
    position = piece.index + piece[0].length;
    if (hashes) headings.push({ start: text.length, level: hashes.length, comments: [] });
    if (comment === undefined) {
      text += piece[0];
      continue;
    }
    // Text that was pasted from a web page has no-break spaces, which no pattern means.
    const plain = comment.replaceAll('\u00a0', ' ').trim();
    comments.push(plain);
    headings.at(-1)?.comments.push(plain);
    if (indent === undefined || lineEnd === undefined) text += (indent ?? '') + (lineEnd ?? '');
    else if (source[position] === '\n' && text.endsWith('\n\n')) position++;
  }
  text += source.slice(position);
  return { text: trimBlankLines(text), sections: sectionsOf(text, headings), comments };
}

function sectionsOf(text: string, headings: Heading[]): Section[] {
  const definitions = [...text.matchAll(LINK_DEFINITION)];
  return headings.map(({ start, level, comments }) => {
    const end = headings.find((other) => other.start > start && other.level <= level)?.start;
    const [headingLine = '', ...lines] = text.slice(start, end).split('\n');
    const body = trimBlankLines(lines.join('\n'));
    const borrowed = definitions
      .filter(([line, label = '']) => !body.includes(line) && body.toLowerCase().includes(label.toLowerCase()))
      .map(([line]) => line);
    const title = headingLine
      .replaceAll('\u00a0', ' ')
      .replace(/^ *#+|\s#+\s*$/g, '')
      .trim();
    return { title, level, body: borrowed.length > 0 ? `${body}\n\n${borrowed.join('\n')}` : body, comments };
  });
}

/** The words by which a heading is asked for. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function trimBlankLines(text: string): string {
  return text.replace(/^\s*\n/, '').trimEnd();
}
