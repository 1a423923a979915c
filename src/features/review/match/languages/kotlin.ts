import type { SgNode } from '@ast-grep/napi';
import { PACKAGE_CLAUSE, profile, SLASH_COMMENTS } from './profile.ts';

export const kotlin = profile({
  grammar: 'kotlin',
  extensions: ['kt', 'kts'],
  contexts: ['…', 'val v = …', 'class C {\n…\n}', 'when (x) {\n…\n}', 'try {} …'],
  comments: ['line_comment', 'multiline_comment'],
  commentSyntax: SLASH_COMMENTS,
  nodes: {
    function: (node, kind) => /^(?:function_declaration|getter)$/.test(kind) || isStubProperty(node, kind),
    conditional: /^(?:if|when)_expression$/,
    operation: /^(?:additive|multiplicative|call)_expression$/,
    number: /^(?:integer|real)_literal$/,
    block: /^(?:statements|class_body)$/,
    outdented: /^(?:getter|setter|label|ERROR)$/,
    statementList: /^(?:source_file|statements)$/,
    statement: (node, kind) => kind === 'statements' && node.parent()?.kind() !== 'lambda_literal',
    calculation: /^(?:additive|multiplicative|comparison|equality)_expression$|^assignment$/,
    hasOperator:
      /^(?:additive|multiplicative|comparison|equality|conjunction|disjunction|elvis|range|infix|prefix|check|as|if)_expression$/,
  },
  bodyOf: (node) => (childrenOf(node, 'function_body')[0] ?? childrenOf(node, 'call_expression')[0])?.text() ?? '',
  branchesOf,
  placeholder: /TODO\([^\n]*\)/,
  imports: { line: /^import\b.*\n/m, preamble: PACKAGE_CLAUSE },
});

/** A stub may leave the value of a property to the student, as it does the body of a function. */
function isStubProperty(node: SgNode, kind: string): boolean {
  return kind === 'property_declaration' && /^TODO\(/.test(node.children().at(-1)?.text() ?? '');
}

// This grammar names no fields.
function childrenOf(node: SgNode, kind: string): SgNode[] {
  return node.children().filter((child) => child.kind() === kind);
}

function branchesOf(node: SgNode): string[] {
  return [node, ...childrenOf(node, 'when_entry')]
    .flatMap((holder) => childrenOf(holder, 'control_structure_body'))
    .flatMap((body) => childrenOf(body, 'if_expression').map(branchesOf)[0] ?? body.text());
}
