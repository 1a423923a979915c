import { PACKAGE_CLAUSE, profile, SLASH_COMMENTS } from './profile.ts';

export const kotlin = profile({
  grammar: 'kotlin',
  extensions: ['kt', 'kts'],
  contexts: ['…', 'val v = …'],
  comments: ['line_comment', 'multiline_comment'],
  commentSyntax: SLASH_COMMENTS,
  bodyOf: (node) =>
    node
      .children()
      .find((child) => child.kind() === 'function_body')
      ?.text() ?? '',
  placeholder: /TODO\([^\n]*\)/,
  imports: { line: /^import\b.*\n/m, preamble: PACKAGE_CLAUSE },
});
