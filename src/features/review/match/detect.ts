import type { SgNode } from '@ast-grep/napi';
import { type Code, spanOf, type Tree } from './code.ts';
import { isNode } from './languages/profile.ts';
import { nodesOf } from './outline.ts';
import { overlap, type Place, placeAt } from './place.ts';
import { BadCondition } from './rule.ts';
import { isLiteral, likeness, tokensOf } from './tokens.ts';

// Shorter code is clearer repeated than shared.
const MIN_TWIN_TOKENS = 12;
const MIN_REPEATED_TOKENS = 9;
const MIN_SIMILAR_TOKENS = { branch: 24, function: 55 };
const MIN_REPEATS = 3;
const MIN_LIKENESS = 0.85;

const DETECTORS: Record<string, (tree: Tree) => SgNode[]> = {
  'twin-branches': (tree) => conditionalsWith(areTwins, tree),
  'twin-functions': (tree) => functionsWith(areTwins, tree),
  'similar-branches': (tree) => conditionalsWith(similarFrom(MIN_SIMILAR_TOKENS.branch), tree),
  'similar-functions': (tree) => functionsWith(similarFrom(MIN_SIMILAR_TOKENS.function), tree),
  'repeated-expression': (tree) => {
    const isLong = (node: SgNode): boolean => tokensOf(node.text()).length >= MIN_REPEATED_TOKENS;
    return repeated(
      nodesOf('operation', tree).filter(
        (node) => isLong(node) && !isNode(tree.language.nodes.statement, node.parent()),
      ),
    );
  },
  'repeated-number': (tree) =>
    repeated(
      nodesOf('number', tree).filter((node) => isMagic(node) && isNode(tree.language.nodes.calculation, node.parent())),
    ),
  'uneven-indentation': (tree) => nodesOf('block', tree).flatMap((block) => outOfLine(block, tree)),
};

/** Finds a habit that no pattern can describe. */
export function detect(name: string, { trees }: Code): Place[] {
  const detector = Object.hasOwn(DETECTORS, name) ? DETECTORS[name] : undefined;
  if (!detector) throw new BadCondition(name, `xr can detect: ${Object.keys(DETECTORS).join(', ')}.`);
  return trees.flatMap((tree) => detector(tree).map((node) => placeAt(tree.file, spanOf(node))));
}

type Comparison = (one: string[], other: string[]) => boolean;

function conditionalsWith(areAlike: Comparison, tree: Tree): SgNode[] {
  const hasPair = (branches: string[][]): boolean =>
    branches.some((one, index) => branches.slice(index + 1).some((other) => areAlike(one, other)));
  return nodesOf('conditional', tree).filter((node) => hasPair(tree.language.branchesOf(node).map(tokensOf)));
}

function functionsWith(areAlike: Comparison, tree: Tree): SgNode[] {
  const functions = nodesOf('function', tree).map((node) => ({
    node,
    span: spanOf(node),
    tokens: tokensOf(tree.language.bodyOf(node)),
    // The clauses of one function are meant to look alike.
    owner: tree.language.hasClauses ? tree.language.nameOf?.(node) : node,
  }));
  return functions
    .filter((one) =>
      functions.some(
        (other) => one.owner !== other.owner && !overlap(one.span, other.span) && areAlike(one.tokens, other.tokens),
      ),
    )
    .map(({ node }) => node);
}

function similarFrom(minTokens: number): Comparison {
  return (one, other) => Math.min(one.length, other.length) >= minTokens && likeness(one, other, MIN_LIKENESS) > 0;
}

/** The same code, but for one constant at most. */
function areTwins(one: string[], other: string[]): boolean {
  if (one.length < MIN_TWIN_TOKENS || one.length !== other.length) return false;
  const differences = one.flatMap((token, index) => (token === other[index] ? [] : [[token, other[index] ?? '']]));
  const isError = /^\{?(?:throw|raise|panic|todo|unimplemented)/.test(one.slice(0, 2).join(''));
  return !isError && differences.flat().every(isLiteral) && new Set(differences.map(String)).size <= 1;
}

function repeated(nodes: SgNode[]): SgNode[] {
  const groups = new Map<string, SgNode[]>();
  for (const node of nodes) {
    const key = tokensOf(node.text()).join(' ');
    groups.set(key, [...(groups.get(key) ?? []), node]);
  }
  const linesOf = (group: SgNode[]): number => new Set(group.map((node) => node.range().start.line)).size;
  return [...groups.values()].filter((group) => linesOf(group) >= MIN_REPEATS).flat();
}

function isMagic(node: SgNode): boolean {
  const value = Number(
    node
      .text()
      .replaceAll('_', '')
      .replace(/[a-z]\w*$/i, ''),
  );
  return value > 10 && value !== 100;
}

/** The statements that start further in or out than the first of their block. */
function outOfLine(block: SgNode, { file: { text }, language }: Tree): SgNode[] {
  const marginOf = (node: SgNode): string => {
    const { start } = spanOf(node);
    return text.slice(text.lastIndexOf('\n', start) + 1, start).replaceAll('\t', '    ');
  };
  const [first, ...rest] = block
    .children()
    .filter((node) => node.isNamed() && !isNode(language.nodes.outdented, node) && /^ *$/.test(marginOf(node)));
  return first ? rest.filter((node) => marginOf(node) !== marginOf(first)) : [];
}
