import { CLAUSES, profile, SLASH_COMMENTS } from './profile.ts';

export const javascript = profile({
  grammar: 'JavaScript',
  extensions: ['js', 'mjs', 'cjs'],
  sigil: '$',
  contexts: ['…', 'class C { … }', ...CLAUSES],
  commentSyntax: SLASH_COMMENTS,
  freedoms: ['quotes', 'arrows', 'braces', 'semicolons'],
  nodes: { function: /^(?:function_declaration|function_expression|method_definition|arrow_function)$/ },
  placeholder: /(?:return )?(?:null|undefined)/,
  imports: { line: /^import\b.*\n/m, preamble: /^#!.*\n/ },
  cosmeticLints: /^(?:prettier|@stylistic)\//,
});
