import { HASH_COMMENTS, profile } from './profile.ts';

export const ruby = profile({
  grammar: 'ruby',
  extensions: ['rb'],
  contexts: ['…', 'begin\n…\nend', 'case x\n…\nend'],
  commentSyntax: HASH_COMMENTS,
  freedoms: ['quotes'],
  nodes: {
    function: /^(?:singleton_)?method$/,
    block: /^(?:block|body_statement|then)$/,
    outdented: /case|rescue|ensure|else|empty|heredoc|ERROR/,
    statement: /^(?:then|body_statement)$/,
  },
  placeholder: /(?:return )?nil/,
  imports: { line: /^require\b.*\n/m, preamble: /^#!.*\n/ },
  cosmeticLints: /^Layout\//i,
});
