import { profile, SLASH_COMMENTS } from './profile.ts';

export const c = profile({
  grammar: 'c',
  extensions: ['c', 'h'],
  contexts: ['void f() {\n…\n}', 'int v = …;', '…', 'void f(…);', '… v;', 'void f() { switch (x) { … } }'],
  commentSyntax: SLASH_COMMENTS,
  freedoms: ['braces'],
  imports: { line: /^#include.*\n/m },
});
