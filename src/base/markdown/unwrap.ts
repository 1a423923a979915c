import { lexer, type MarkedToken, type Token } from 'marked';

const HARD_BREAK = /( {2}|\\)$/;
// Lines that start with a word and hold nothing that could be a table, a link's definition or HTML.
const PLAIN_PARAGRAPH = /^(?:[A-Za-z]|`(?!`))[^\n|<]*[^\s|<\\](?:\n(?:[A-Za-z]|`(?!`))[^\n|<]*[^\s|<\\])*$/;

interface Leaf {
  lines: string[];
  isProse: boolean;
}

/** Joins the hard-wrapped lines of each paragraph, for a text box that wraps by itself. All else stays as written. */
export function unwrap(markdown: string): string {
  // Most texts are one such paragraph, and the parser takes a while to start.
  if (PLAIN_PARAGRAPH.test(markdown)) return markdown.replaceAll('\n', ' ');
  const lines = markdown.split('\n');
  let position = 0;
  for (const leaf of leavesOf(lexer(markdown))) {
    const start = locate(leaf, lines, position);
    if (start < 0) continue;
    const original = lines.slice(start, start + leaf.lines.length);
    const replacement = leaf.isProse ? join(original, leaf.lines) : original;
    lines.splice(start, original.length, ...replacement);
    position = start + replacement.length;
  }
  return lines.join('\n');
}

function leavesOf(tokens: Token[]): Leaf[] {
  return (tokens as MarkedToken[]).flatMap((token) => {
    if (token.type === 'space') return [];
    if (token.type === 'list') return token.items.flatMap((item) => leavesOf(item.tokens));
    if (token.type === 'blockquote') return leavesOf(token.tokens);
    const isProse = token.type === 'paragraph' || token.type === 'text';
    return [{ lines: (isProse ? token.text : token.raw).trim().split('\n'), isProse }];
  });
}

// The parser gives no positions, and takes the marks of lists and quotes off the start of each line.
function locate(leaf: Leaf, lines: string[], from: number): number {
  const squeeze = (line = ''): string => line.replace(/\s/g, '');
  const startsAt = (start: number): boolean =>
    leaf.lines.every((line, offset) => squeeze(lines[start + offset]).endsWith(squeeze(line)));
  return lines.findIndex((_, index) => index >= from && startsAt(index));
}

function join([first = '', ...rest]: string[], withoutMarks: string[]): string[] {
  const joined = [first];
  for (const [index, line] of rest.entries()) {
    const previous = joined.pop() ?? '';
    if (HARD_BREAK.test(previous)) joined.push(previous, line);
    else joined.push(`${previous.trimEnd()} ${withoutMarks[index + 1]?.trimStart()}`);
  }
  return joined;
}
