import type { SgNode } from '@ast-grep/napi';
import { profile, SLASH_COMMENTS } from './profile.ts';

export const swift = profile({
  grammar: 'swift',
  extensions: ['swift'],
  contexts: ['…', 'let v = …', 'func f() { … }'],
  comments: ['comment', 'multiline_comment'],
  commentSyntax: SLASH_COMMENTS,
  nodes: {
    function: /^(?:function|init)_declaration$/,
    // The grammar does not know the operators' precedence, so only a call is sure to be a whole expression.
    operation: /^call_expression$/,
    block: /^(?:statements|class_body)$/,
    statementList: /^(?:source_file|statements)$/,
    statement: /^statements$/,
    calculation: /^(?:additive|multiplicative|comparison|equality)_expression$|^value_argument$/,
    hasOperator: /^(?:additive|multiplicative|comparison|equality|\w+junction|ternary|range|nil_coalescing|as)_exp/,
  },
  branchesOf,
  placeholder: /fatalError\([^\n]*implement[^\n]*\)/,
  unfinishedLine: /^fatalError\(/,
  imports: { line: /^import\b.*\n/m },
});

function branchesOf(node: SgNode): string[] {
  return node.children().flatMap((child) => {
    if (child.kind() === 'if_statement') return branchesOf(child);
    return child.kind() === 'statements' ? child.text() : [];
  });
}
