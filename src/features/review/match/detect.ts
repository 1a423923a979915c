import type { SgNode } from '@ast-grep/napi';
import { type Code, kindOf, spanOf, type Tree } from './code.ts';
import { bodyText, fieldOf, functionsIn, nodesLike } from './outline.ts';
import { overlap, type Place, placeAt } from './place.ts';
import { BadCondition } from './rule.ts';
import { isLiteral, likeness, tokensOf } from './tokens.ts';

// In tokens. Shorter code is clearer repeated than shared.
const LEAST_TWIN = 12;
const LEAST_REPEATED = 9;
const LEAST_SIMILAR = { branch: 24, function: 55 };
const REPEATS = 3;
const SIMILAR = 0.85;

const CONDITIONAL = /^(?:if|if_statement|if_expression)$/;
const OPERATION = /^(?:binary|binary_(?:expression|operator)|call|(?:call|invocation)_expression|method_invocation)$/;
const NUMBER = /^(?:number|integer|float|(?:number|int|integer|float|real|decimal_\w+)_literal)$/;
const BLOCK = /^(?:block|statement_block|statement_list|compound_statement|body_statement|then|class_body)$/;
const NOT_INDENTED_ALIKE = /label|preproc|case|rescue|ensure|else|empty|heredoc|ERROR/;

const DETECTORS: Record<string, (tree: Tree) => SgNode[]> = {
  'twin-branches': (tree) => conditionalsWith(areTwins, tree),
  'twin-functions': (tree) => functionsWith(areTwins, tree),
  'similar-branches': (tree) => conditionalsWith(similarFrom(LEAST_SIMILAR.branch), tree),
  'similar-functions': (tree) => functionsWith(similarFrom(LEAST_SIMILAR.function), tree),
  'repeated-expression': (tree) => {
    const isLong = (node: SgNode): boolean => tokensOf(node.text()).length >= LEAST_REPEATED;
    return repeated(nodesLike(OPERATION, tree).filter((node) => isLong(node) && givesValue(node)));
  },
  'repeated-number': (tree) => repeated(nodesLike(NUMBER, tree).filter((node) => isMagic(node) && !isInTable(node))),
  'uneven-indentation': (tree) => nodesLike(BLOCK, tree).flatMap((block) => outOfLine(block, tree.file.text)),
};

/** Finds a habit that no pattern can describe. */
export function detect(name: string, { trees }: Code): Place[] {
  const detector = Object.hasOwn(DETECTORS, name) ? DETECTORS[name] : undefined;
  if (!detector) throw new BadCondition(name, `xr can detect: ${Object.keys(DETECTORS).join(', ')}.`);
  return trees.flatMap((tree) => detector(tree).map((node) => placeAt(tree.file, spanOf(node))));
}

/** The tokens of each branch of an `if`, with those of its `else if`s. */
function branchesOf(node: SgNode): string[][] {
  const consequence = fieldOf(node, 'consequence');
  if (consequence)
    return [tokensOf(consequence.text()), ...node.fieldChildren('alternative' as never).flatMap(branchesOf)];
  const inner = node.children().at(-1);
  if (kindOf(node) === 'else_clause' && inner) return branchesOf(inner);
  return [tokensOf(node.text().replace(/^else\b/, ''))];
}

type Comparison = (one: string[], other: string[]) => boolean;

function conditionalsWith(areAlike: Comparison, tree: Tree): SgNode[] {
  const hasPair = (branches: string[][]): boolean =>
    branches.some((one, index) => branches.slice(index + 1).some((other) => areAlike(one, other)));
  return nodesLike(CONDITIONAL, tree).filter((node) => hasPair(branchesOf(node)));
}

function functionsWith(areAlike: Comparison, tree: Tree): SgNode[] {
  const functions = functionsIn(tree).map((node) => ({ node, span: spanOf(node), tokens: tokensOf(bodyText(node)) }));
  return functions
    .filter((one) => functions.some((other) => !overlap(one.span, other.span) && areAlike(one.tokens, other.tokens)))
    .map(({ node }) => node);
}

function similarFrom(least: number): Comparison {
  return (one, other) => Math.min(one.length, other.length) >= least && likeness(one, other, SIMILAR) > 0;
}

/** The same code, but for one constant at most. */
function areTwins(one: string[], other: string[]): boolean {
  if (one.length < LEAST_TWIN || one.length !== other.length) return false;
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
  return [...groups.values()].filter((group) => linesOf(group) >= REPEATS).flat();
}

function givesValue(node: SgNode): boolean {
  return !/^(?:expression_statement|raise_statement|then|body_statement)$/.test(kindOf(node.parent()));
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

function isInTable(node: SgNode): boolean {
  return !/binary|comparison|argument|assignment_expression|augmented/.test(kindOf(node.parent()));
}

/** The statements that start further in or out than the first of their block. */
function outOfLine(block: SgNode, text: string): SgNode[] {
  const marginOf = (node: SgNode): string => {
    const { start } = spanOf(node);
    return text.slice(text.lastIndexOf('\n', start) + 1, start).replaceAll('\t', '    ');
  };
  const [first, ...rest] = block
    .children()
    .filter((node) => node.isNamed() && !NOT_INDENTED_ALIKE.test(kindOf(node)) && /^ *$/.test(marginOf(node)));
  return first ? rest.filter((node) => marginOf(node) !== marginOf(first)) : [];
}
