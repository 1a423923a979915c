import type { SgNode } from '@ast-grep/napi';
import { profile } from './profile.ts';

export const bash = profile({
  grammar: 'bash',
  extensions: ['sh', 'bash'],
  // The grammar takes only ASCII for the name of a variable. An underscore would not do for `$_`.
  sigil: 'z',
  contexts: ['…', 'case x in\n…\nesac'],
  // Within a word, as in `$#` and `${#name}`, it starts no comment.
  commentSyntax: /(?<![^\s;])#.*/,
  // The grammar misreads the `$` in `${text:$i:1}`, where it is optional, and the base in `10#$digits`.
  respelled: (text) => text.replace(/(?<=\$\{\w+:)\$(?=\w)|\b\d\d?#(?=\$)/g, (piece) => ' '.repeat(piece.length)),
  nodes: {
    operation: /^(?:arithmetic_expansion|command_substitution)$/,
    block: /^(?:compound_statement|do_group)$/,
    statementList: /^program$/,
    calculation: /^binary_expression$/,
  },
  branchesOf,
});

/** The commands after each `then` and `else`. */
function branchesOf(node: SgNode): string[] {
  const parts = node.children();
  const body = parts.slice(parts.findIndex((part) => /^(?:then|else)$/.test(String(part.kind()))) + 1);
  const isClause = (part: SgNode): boolean => /^(?:elif|else)_clause$/.test(String(part.kind()));
  const commands = body.filter((part) => part.isNamed() && !isClause(part));
  return [commands.map((command) => command.text()).join('\n'), ...body.filter(isClause).flatMap(branchesOf)];
}
