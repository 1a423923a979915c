import { stripVTControlCharacters } from 'node:util';
import { Marked, type MarkedToken, type Token, type Tokens } from 'marked';
import { markedTerminal } from 'marked-terminal';
import wrapAnsi from 'wrap-ansi';
import { paint, type Style, usesColour } from '../terminal/output.ts';
import { indent } from '../text/format.ts';
import { decodeEntities } from './entities.ts';
import { grammarFor } from './grammars.ts';

const NARROWEST = 20;

const plain = (text: string): string => text;
const styled = (style: Style) => (text: string) => paint(style, text);
const heading = (text: string): string => paint('bold', paint('green', text));

const marked = new Marked(
  markedTerminal({
    emoji: false,
    unescape: false,
    firstHeading: heading,
    heading,
    paragraph: plain,
    table: plain,
    link: plain,
    html: plain,
    strong: styled('bold'),
    em: styled('italic'),
    del: (text: string) => (usesColour(process.stdout) ? paint('strikethrough', text) : `~~${text}~~`),
    codespan: (text: string) => (usesColour(process.stdout) ? paint('yellow', text) : `\`${text}\``),
    text: (text: string) => decodeEntities(text.replace(/\s*\n\s*/g, ' ')),
    tableOptions: { style: { head: [], border: [], compact: true } },
  }),
  {
    renderer: {
      // The address is always spelled out: a mentor pastes it, and not every pager passes a hyperlink on.
      link({ href, text, tokens }) {
        const address = paint('cyan', href);
        return text === href ? address : `${this.parser.parseInline(tokens)} (${address})`;
      },
    },
  },
);

/**
 * Markdown for a terminal. marked-terminal styles the text, headings and tables. Nested blocks are laid out here,
 * because it does not wrap lists, and takes code inside them for further items.
 */
export function renderMarkdown(markdown: string, width: number): Promise<string> {
  return renderBlocks(marked.lexer(markdown), width, '\n\n');
}

async function renderBlocks(tokens: Token[], width: number, gap: string): Promise<string> {
  const blocks = await Promise.all(
    tokens.map((token) => renderBlock(token as MarkedToken, Math.max(width, NARROWEST))),
  );
  return blocks.filter(Boolean).join(gap);
}

async function renderBlock(token: MarkedToken, width: number): Promise<string> {
  switch (token.type) {
    case 'code':
      return indent(await renderCode(token), 2);
    case 'list':
      return renderList(token, width);
    case 'blockquote':
      return (await renderBlocks(token.tokens, width - 2, '\n\n')).replace(/^/gm, paint('dim', '│ '));
    case 'table':
      return renderTable(token, width);
    case 'hr':
      return paint('dim', '─'.repeat(width));
    case 'text':
      return renderLine(token.tokens ?? [token], width);
    default:
      return wrap(marked.parser([token]), width);
  }
}

async function renderCode({ text, lang }: Tokens.Code): Promise<string> {
  const code = text.replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length));
  const grammar = usesColour(process.stdout) ? grammarFor(lang) : undefined;
  return grammar ? (await import('./highlight.ts')).highlight(code, grammar) : code;
}

async function renderList(list: Tokens.List, width: number): Promise<string> {
  const gap = list.loose ? '\n\n' : '\n';
  const items = list.items.map(async (item, index) => {
    const box = item.task ? `[${item.checked ? 'x' : ' '}] ` : '';
    const marker = `${list.ordered ? `${Number(list.start) + index}.` : '•'} ${box}`;
    const body = await renderBlocks(item.tokens, width - marker.length, gap);
    return marker + indent(body, marker.length).slice(marker.length);
  });
  return (await Promise.all(items)).join(gap);
}

/** A table that is too wide becomes one paragraph for each row, so that no cell is cut. */
function renderTable(table: Tokens.Table, width: number): string {
  const grid = marked.parser([table]).trimEnd();
  if (table.rows.length === 0 || stripVTControlCharacters(grid).indexOf('\n') <= width) return grid;
  const renderCell = (cell: Tokens.TableCell, column: number): string => {
    const label = table.header[column]?.tokens ?? [];
    return renderLine([...label, { type: 'text', raw: ': ', text: ': ' }, ...cell.tokens], width);
  };
  return table.rows.map((row) => row.map(renderCell).join('\n')).join('\n\n');
}

function renderLine(tokens: Token[], width: number): string {
  return wrap(marked.parser([{ type: 'paragraph', raw: '', text: '', tokens }]), width);
}

// A word longer than the line stays whole: it is usually an address.
function wrap(text: string, width: number): string {
  return wrapAnsi(text.trimEnd(), width);
}
