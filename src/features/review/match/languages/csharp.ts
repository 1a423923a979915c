import { CLAUSES, MEMBERS, profile, SLASH_COMMENTS } from './profile.ts';

export const csharp = profile({
  grammar: 'csharp',
  symbol: 'tree_sitter_c_sharp',
  extensions: ['cs'],
  contexts: ['class C { void f() {\n…\n} }', 'var v = …;', ...MEMBERS, '…', ...CLAUSES, 'var v = x switch { … };'],
  commentSyntax: SLASH_COMMENTS,
  freedoms: ['braces', 'arrows'],
  nodes: {
    function: /^(?:(?:method|constructor)_declaration|local_function_statement)$/,
    operation: /^(?:binary|invocation)_expression$/,
  },
  imports: { line: /^using [\w. ]+;.*\n/m },
});
