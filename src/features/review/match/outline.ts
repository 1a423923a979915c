import type { SgNode } from '@ast-grep/napi';
import { descendants, kindOf, type Tree } from './code.ts';

const FUNCTION =
  /^(?:(?:function|method|constructor)_(?:definition|declaration|item)|(?:singleton_)?method|arrow_function|function_expression|local_function_statement)$/;

const walked = new WeakMap<Tree, { kind: string; node: SgNode }[]>();

/** By a kind's name, which the grammars mostly share: a rule would have to name only kinds that its grammar has. */
export function nodesLike(kinds: RegExp, tree: Tree): SgNode[] {
  const nodes = walked.get(tree) ?? descendants(tree.root).map((node) => ({ kind: kindOf(node), node }));
  walked.set(tree, nodes);
  return nodes.filter(({ kind, node }) => kinds.test(kind) && node.isNamed()).map(({ node }) => node);
}

export function functionsIn(tree: Tree): SgNode[] {
  return nodesLike(FUNCTION, tree);
}

export function fieldOf(node: SgNode, name: string): SgNode | null {
  return node.field(name as never);
}

/** A function's body, without the string that documents it. */
export function bodyText(node: SgNode): string {
  return (fieldOf(node, 'body')?.text() ?? '').replace(/^\s*r?("""|''')[\s\S]*?\1/, '').trim();
}
