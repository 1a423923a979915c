// All that is peculiar to a language stands in its profile. The defaults follow what most grammars and stubs do.
import type { NapiConfig, SgNode } from '@ast-grep/napi';
import type { Freedom } from '../spellings.ts';

export type Rule = NapiConfig['rule'];

export const SIGIL = 'µ';

/** The names of some kinds of node, or a test where the kind does not tell. */
export type NodeTest = RegExp | ((node: SgNode, kind: string) => boolean);

export interface Nodes {
  function: NodeTest;
  conditional: NodeTest;
  /** A calculation or a call. */
  operation: NodeTest;
  number: NodeTest;
  /** Its children are indented alike, except for those that are `outdented`. */
  block: NodeTest;
  outdented: NodeTest;
  /** It only holds statements, so a pattern that parses as one stands for these. */
  statementList: NodeTest;
  /** The value of its child is thrown away. */
  statement: NodeTest;
  /** A number in it takes part in a calculation, unlike one in a table. */
  calculation: NodeTest;
  /** It may need parentheses as an operand. */
  hasOperator: NodeTest;
}

export interface Language {
  grammar: string;
  /** The parser's entry point, if it is not `tree_sitter_<grammar>`. */
  symbol?: string;
  /** The packed parser is a Node.js add-on, which needs more of the system than the others do. */
  isAddOn?: boolean;
  /** A parser that xr does not ship. */
  own?: { libraryPath: string; languageSymbol: string };
  /** Empty for any file. */
  extensions: string[];
  /** What stands for `$` in a pattern, where that cannot start a name. */
  sigil: string;
  /** Code in which a pattern may stand, in place of the `…`. Many fragments parse only in such a context. */
  contexts: string[];
  /** The kinds of node that are comments. Without them, xr looks for nodes that are named so. */
  comments?: string[];
  /** A comment in text that has not been parsed. */
  commentSyntax?: RegExp;
  /** The ways in which the same code can be spelled differently. */
  freedoms?: Freedom[];
  /** The text at the same length, with what the grammar misreads spelled in a way that it knows. */
  respelled?(text: string): string;
  /** What else no remark is about. */
  ignored?: Rule;
  /** What the parent track's language lacks. Inherited remarks do not see it. */
  additions?: Rule;
  nodes: Nodes;
  /** The name of a function. Without it, xr looks in the usual fields. */
  nameOf?(node: SgNode): string | undefined;
  /** A function may be defined several times under its `nameOf`, once for each pattern of arguments. */
  hasClauses?: boolean;
  /** The code of a function, without what documents it. */
  bodyOf(node: SgNode): string;
  /** The code of each branch of a conditional, with those of its `else if`s. */
  branchesOf(node: SgNode): string[];
  /** The whole body of a function that a stub leaves to the student, beside an empty one and one that throws. */
  placeholder?: RegExp;
  /** A further sign that a line of a stub is there to be replaced. */
  unfinishedLine?: RegExp;
  /** A fix's import goes after the first `line`, else after the `preamble`. */
  imports?: { line: RegExp; preamble?: RegExp };
  /** Takes the place of `imports`, where it takes more than adding a line. */
  withImports?(text: string, lines: string[]): string;
  /** The rules of its linters that are about layout or a house style. */
  cosmeticLints?: RegExp;
}

export type Profile = Partial<Omit<Language, 'nodes'>> & Pick<Language, 'grammar'> & { nodes?: Partial<Nodes> };

export const SLASH_COMMENTS = /\/\*[\s\S]*?\*\/|\/\/.*/;
export const HASH_COMMENTS = /#.*/;
export const PACKAGE_CLAUSE = /^(?:\s*(?:\/\/.*|\/\*[\s\S]*?\*\/))*\s*package .*\n/;
/** Contexts for a `catch` and a `case`. */
export const CLAUSES = ['try {} …', 'switch (x) { … }'];
/** Contexts for a member, a type and a parameter. */
export const MEMBERS = ['class C { … }', 'class C { … v; }', 'class C { void f(…) {} }'];

const USUAL_NODES: Nodes = {
  function: /^(?:(?:function|method|constructor)_(?:definition|declaration)|function_expression)$/,
  conditional: /^(?:if|if_statement|if_expression)$/,
  operation: /^(?:binary|binary_(?:expression|operator)|call|call_expression)$/,
  number: /^(?:number|integer|float|(?:number|int|integer|float|real|decimal_\w+)_literal)$/,
  block: /^(?:block|statement_block|statement_list|compound_statement|class_body)$/,
  outdented: /label|preproc|case|else|empty|heredoc|ERROR/,
  statementList: /^(?:module|program|source_file|block|chunk|statement_list|compound_statement|\w+_unit)$/,
  statement: /^expression_statement$/,
  calculation: /binary|comparison|argument|assignment_expression|augmented/,
  hasOperator: /binary|boolean_op|comparison_op|not_op|unary|conditional|ternary|lambda|range|cast_exp|^as_exp/,
};

export function profile({ nodes, ...peculiar }: Profile): Language {
  return {
    extensions: [],
    sigil: SIGIL,
    contexts: ['…'],
    comments: ['comment'],
    bodyOf: (node) => fieldOf(node, 'body')?.text() ?? '',
    branchesOf,
    ...peculiar,
    nodes: { ...USUAL_NODES, ...nodes },
  };
}

function branchesOf(node: SgNode): string[] {
  const consequence = fieldOf(node, 'consequence');
  if (consequence) return [consequence.text(), ...node.fieldChildren('alternative' as never).flatMap(branchesOf)];
  const inner = node.children().at(-1);
  return node.kind() === 'else_clause' && inner ? branchesOf(inner) : [node.text().replace(/^else\b/, '')];
}

export function isNode(test: NodeTest, node: SgNode | null | undefined, kind = String(node?.kind())): boolean {
  return !!node && (test instanceof RegExp ? test.test(kind) : test(node, kind));
}

export function fieldOf(node: SgNode, name: string): SgNode | null {
  return node.field(name as never);
}

export function childOf(node: SgNode | undefined, kind: string): SgNode | undefined {
  return node?.children().find((child) => child.kind() === kind);
}

export function anyKind(...kinds: string[]): Rule {
  return { any: kinds.map((kind) => ({ kind })) };
}
