import { fieldOf, HASH_COMMENTS, profile } from './profile.ts';

const DOCSTRING = /^\s*r?("""|''')[\s\S]*?\1/;

export const python = profile({
  grammar: 'python',
  extensions: ['py'],
  contexts: ['…', 'try: pass\n…'],
  commentSyntax: HASH_COMMENTS,
  freedoms: ['quotes'],
  nodes: { statement: /^(?:expression|raise)_statement$/ },
  bodyOf: (node) => (fieldOf(node, 'body')?.text() ?? '').replace(DOCSTRING, ''),
  placeholder: /pass|\.\.\.|(?:return )?None/,
  unfinishedLine: /^(?:pass|\.\.\.)$/,
  imports: { line: /^(?:import\b|from \S+ import [^(]*$).*\n/m, preamble: /^\s*"""[\s\S]*?"""\n|^#!.*\n/ },
  cosmeticLints: /^(?:[EW][1235]\d\d|D\d+|I001|C011\d|C03\d\d)$/,
});
