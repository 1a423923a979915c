import type { SgNode } from '@ast-grep/napi';
import { descendants, kindOf, type Tree } from './code.ts';
import { isNode, type Nodes } from './languages/profile.ts';

const walked = new WeakMap<Tree, { kind: string; node: SgNode }[]>();

/** The nodes that play a part, such as the functions. */
export function nodesOf(part: keyof Nodes, tree: Tree): SgNode[] {
  const nodes = walked.get(tree) ?? descendants(tree.root).map((node) => ({ kind: kindOf(node), node }));
  walked.set(tree, nodes);
  const test = tree.language.nodes[part];
  return nodes.filter(({ kind, node }) => isNode(test, node, kind) && node.isNamed()).map(({ node }) => node);
}
