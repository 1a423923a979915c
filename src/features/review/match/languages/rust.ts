import { profile, SLASH_COMMENTS } from './profile.ts';

export const rust = profile({
  grammar: 'rust',
  extensions: ['rs'],
  contexts: ['…', 'fn f() { … }', 'type T = …;', 'fn f(…) {}', 'fn f() { match x { … } }'],
  comments: ['line_comment', 'block_comment'],
  commentSyntax: SLASH_COMMENTS,
  ignored: { kind: 'mod_item', follows: { kind: 'attribute_item', regex: 'cfg\\(test\\)' } },
  nodes: { function: /^function_item$/ },
  placeholder: /(?:todo|unimplemented)!\([\s\S]*\)|None/,
  imports: { line: /^use .*;.*\n/m },
});
