import { HASH_COMMENTS, profile } from './profile.ts';

export const elixir = profile({
  grammar: 'elixir',
  extensions: ['ex', 'exs'],
  commentSyntax: HASH_COMMENTS,
  nodes: { statementList: /^(?:source|block)$/ },
});
