import { childOf, fieldOf, profile } from './profile.ts';

export const haskell = profile({
  grammar: 'haskell',
  extensions: ['hs'],
  contexts: ['…', 'v = …'],
  comments: ['comment', 'haddock'],
  commentSyntax: /\{-[\s\S]*?-\}|--.*/,
  nodes: {
    // A local value is a `bind` too. The type of a function is a `function`, but has no right-hand side.
    function: (node, kind) =>
      kind === 'bind' ? node.parent()?.kind() === 'declarations' : kind === 'function' && !!childOf(node, 'match'),
    conditional: /^conditional$/,
    // The grammar does not know the operators' precedence, so only parentheses are sure to hold a whole expression.
    operation: (node, kind) => kind === 'parens' && !!fieldOf(node, 'expression'),
    calculation: /^(?:infix|apply)$/,
    number: /^literal$/,
    statementList: /^(?:haskell|declarations)$/,
    hasOperator: /^(?:infix|apply|lambda|conditional|negation)$/,
  },
  nameOf: (node) => fieldOf(node, 'name')?.text(),
  hasClauses: true,
  bodyOf: (node) =>
    node
      .children()
      .flatMap((child) => (/^(?:match|local_binds)$/.test(String(child.kind())) ? child.text() : []))
      .join('\n'),
  branchesOf: (node) => ['then', 'else'].flatMap((name) => fieldOf(node, name)?.text() ?? []),
  placeholder: /undefined|error\s+"[^"\n]*implement[^"\n]*"/,
  unfinishedLine: /\berror "You need|\bDummy\b/,
  imports: { line: /^import\b.*\n(?![ \t])/m, preamble: /^[\s\S]*?^module\b[\s\S]*?\bwhere\b.*\n/m },
});
