import { CLAUSES, MEMBERS, PACKAGE_CLAUSE, profile, SLASH_COMMENTS } from './profile.ts';

export const java = profile({
  grammar: 'java',
  extensions: ['java'],
  contexts: ['…', 'var v = …;', ...MEMBERS, ...CLAUSES],
  comments: ['line_comment', 'block_comment'],
  commentSyntax: SLASH_COMMENTS,
  freedoms: ['braces'],
  nodes: { operation: /^(?:binary_expression|method_invocation)$/ },
  imports: { line: /^import\b.*\n/m, preamble: PACKAGE_CLAUSE },
});
