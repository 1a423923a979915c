import type { SgNode } from '@ast-grep/napi';
import { childOf, fieldOf, HASH_COMMENTS, profile } from './profile.ts';

// Elixir has no keywords for these: `def` and `if` are calls, with a `do` block or a `do:` argument.
const DEFINITION = /^def(?:p|macrop?)?$/;
const CONDITIONAL = /^(?:if|unless)$/;
// Neither calculates anything that could be given a name.
const ATTRIBUTE_OR_HEAD = /^(?:@|def)/;

export const elixir = profile({
  grammar: 'elixir',
  extensions: ['ex', 'exs'],
  commentSyntax: HASH_COMMENTS,
  ignored: { kind: 'unary_operator', regex: '^@(module|type)?doc\\b' },
  nodes: {
    function: (node, kind) => kind === 'call' && DEFINITION.test(targetOf(node)) && blocksOf(node).length > 0,
    conditional: (node, kind) => kind === 'call' && CONDITIONAL.test(targetOf(node)),
    operation: (node, kind) => /^(?:binary_operator|call)$/.test(kind) && isInBody(node) && !isPattern(node),
    block: /^(?:do_block|else_block|body)$/,
    outdented: /_block$|string|ERROR/,
    statementList: /^(?:source|block)$/,
    statement: /^(?:do_block|else_block|body)$/,
  },
  nameOf: (node) => /^\w+[?!]?/.exec(childOf(node, 'arguments')?.text() ?? '')?.[0],
  hasClauses: true,
  bodyOf: (node) => blocksOf(node).join('\n'),
  branchesOf: blocksOf,
});

function targetOf(call: SgNode): string {
  return fieldOf(call, 'target')?.text() ?? '';
}

/** The code after `do`, and that after `else` and its like, in either notation. */
function blocksOf(call: SgNode): string[] {
  const parts = childOf(call, 'do_block')?.children().slice(1, -1);
  if (!parts) {
    const pairs = childOf(childOf(call, 'arguments'), 'keywords')?.children() ?? [];
    return pairs.flatMap((pair) => fieldOf(pair, 'value')?.text() ?? []);
  }
  const startsBlock = (part: SgNode): boolean => String(part.kind()).endsWith('_block');
  const first = parts.filter((part) => !startsBlock(part)).map((part) => part.text());
  return [first.join('\n'), ...parts.filter(startsBlock).map((part) => part.text().replace(/^\w+/, ''))];
}

function isInBody(node: SgNode): boolean {
  const ancestors = node.ancestors();
  const owner = ancestors.findIndex((outer) => ATTRIBUTE_OR_HEAD.test(outer.text()));
  const between = ancestors.slice(0, owner);
  return (
    DEFINITION.test(ancestors[owner] ? targetOf(ancestors[owner]) : '') &&
    between.some((outer) => outer.kind() === 'do_block' || outer.text().startsWith('do:'))
  );
}

function isPattern(node: SgNode): boolean {
  return /^(?:=|<-|\||::|when)$/.test(fieldOf(node, 'operator')?.text() ?? '');
}
