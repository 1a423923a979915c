import hljs from 'highlight.js/lib/core';
import { paint, type Style } from '../terminal/output.ts';
import { decodeEntities } from './entities.ts';
import { GRAMMARS } from './grammars.ts';

const STYLES: Record<string, Style> = {
  addition: 'green',
  built_in: 'cyan',
  comment: 'dim',
  deletion: 'red',
  keyword: 'magenta',
  literal: 'yellow',
  meta: 'dim',
  number: 'yellow',
  regexp: 'green',
  string: 'green',
  title: 'bold',
  type: 'cyan',
};

/** Code in colour. Each line carries its own colours, since a pager may start at any of them. */
export async function highlight(code: string, language: string): Promise<string> {
  const grammar = await GRAMMARS[language]?.();
  if (!grammar) return code;
  if (!hljs.getLanguage(language)) hljs.registerLanguage(language, grammar.default);
  const { value: html } = hljs.highlight(code, { language, ignoreIllegals: true });
  const open: (Style | undefined)[] = [];
  return html.replace(/<span class="(?:hljs-)?(\w*)[^>]*>|<\/span>|[^<\n]+/g, (piece, scope: string | undefined) => {
    if (scope !== undefined) open.push(STYLES[scope]);
    else if (piece === '</span>') open.pop();
    else return paintIf(open.findLast(Boolean), decodeEntities(piece));
    return '';
  });
}

function paintIf(style: Style | undefined, text: string): string {
  return style ? paint(style, text) : text;
}
