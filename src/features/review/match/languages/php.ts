import { profile, SLASH_COMMENTS } from './profile.ts';

export const php = profile({
  grammar: 'php',
  extensions: ['php'],
  contexts: ['<?php …', '<?php $v = …;', '<?php class C { … }'],
  commentSyntax: SLASH_COMMENTS,
  placeholder: /return null/,
  imports: { line: /^(?:use .*;|require\b).*\n/m, preamble: /^<\?php.*\n/ },
});
