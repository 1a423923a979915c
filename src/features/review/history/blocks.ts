// A scanner rather than a Markdown parser: the mentor's words must come out as they were written.
const FENCED_CODE = /^[ \t]*(?<fence>`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?(?:\n[ \t]*\k<fence>[`~]*[ \t]*$|(?![\s\S]))/;
const HEADING = /^#{1,6} .*/;
const PARAGRAPH = /^.*\S.*(?:\n(?![ \t]*(?:```|~~~)|#{1,6} ).*\S.*)*/;
const BLOCK = new RegExp([FENCED_CODE, HEADING, PARAGRAPH].map(({ source }) => source).join('|'), 'gm');

/** The headings, paragraphs and blocks of code. */
export function blocksOf(markdown: string): string[] {
  return markdown.replace(/\r\n?/g, '\n').match(BLOCK) ?? [];
}

export function isCode(block = ''): boolean {
  return /^[ \t]*(?:`{3,}[^`\n]*(?:\n|$)|~~~)/.test(block);
}

export function headingOf(block = ''): string | undefined {
  return /^#{1,6} +(.*)$/.exec(block)?.[1]?.trim();
}

/** So that a paragraph is known again after an editor has wrapped it. */
export function oneLineOf(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
