import type { SgNode } from '@ast-grep/napi';
import { childOf, profile } from './profile.ts';

const BINDING = 'function_or_value_defn';

export const fsharp = profile({
  grammar: 'fsharp',
  isAddOn: true,
  extensions: ['fs'],
  contexts: ['…\n', 'let v = …\n'],
  comments: ['line_comment', 'block_comment', 'xml_doc'],
  commentSyntax: /\(\*(?!\))[\s\S]*?\*\)|\/\/.*/,
  nodes: {
    function: (node, kind) => kind === 'method_or_prop_defn' || (kind === BINDING && !isLocalValue(node)),
    // The grammar does not know the operators' precedence, so only parentheses are sure to hold a whole expression.
    operation: /^paren_expression$/,
    calculation: /^(?:infix|application)_expression$/,
    number: /^const$/,
    statementList: /^(?:file|sequential_expression)$/,
    hasOperator: /^(?:infix|application|fun|if|match|tuple)_expression$/,
  },
  nameOf: (node) => /^(?:let(?: rec| private| inline)*\s+|\w+\.)?([\w']+)/.exec(node.text())?.[1],
  bodyOf: (node) => node.children().at(-1)?.text() ?? '',
  branchesOf,
  placeholder: /failwith\s+"[^"\n]*implement[^"\n]*"/,
  unfinishedLine: /\bfailwith "[^"]*implement/,
  imports: { line: /^open\b.*\n/m, preamble: /^module\b.*\n/ },
});

function isLocalValue(node: SgNode): boolean {
  return !!childOf(node, 'value_declaration_left') && node.ancestors().some((outer) => outer.kind() === BINDING);
}

function branchesOf(node: SgNode): string[] {
  const [, ...branches] = node.children().filter((child) => child.isNamed());
  return branches.flatMap((branch) => (branch.kind() === 'elif_expression' ? branchesOf(branch) : branch.text()));
}
