import { profile } from './profile.ts';

export const lua = profile({
  grammar: 'lua',
  extensions: ['lua'],
  contexts: ['…', 'local v = …'],
  commentSyntax: /--\[\[[\s\S]*?\]\]|--.*/,
  placeholder: /return nil/,
});
