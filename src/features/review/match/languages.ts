import type { NapiConfig } from '@ast-grep/napi';
import type { Adapter } from '../../../adapter/index.ts';
import { usageError } from '../../../base/errors.ts';
import type { Freedom } from './spellings.ts';

export type Rule = NapiConfig['rule'];

export const SIGIL = 'µ';

export interface Language {
  grammar: string;
  /** A parser that xr does not ship. */
  own?: { libraryPath: string; languageSymbol: string };
  extensions: string[];
  /** What stands for `$` in a pattern, where that cannot start a name. */
  sigil: string;
  /** Code in which a pattern may stand, in place of the `…`. Many fragments parse only in such a setting. */
  settings: string[];
  /** The kinds of node that are comments. Without them, xr looks for nodes that are named so. */
  comments?: string[];
  /** The ways in which the same code can be spelled differently. */
  freedoms?: Freedom[];
  /** What else no remark is about. */
  ignored?: Rule;
  /** Another track whose topics hold for this one, once the code in `without` is left out. */
  borrows?: { track: string; without: Rule };
}

export function anyKind(...kinds: string[]): Rule {
  return { any: kinds.map((kind) => ({ kind })) };
}

function language(grammar: string, extensions: string, settings: string[], more?: Partial<Language>): Language {
  return { grammar, extensions: extensions.split(' '), sigil: SIGIL, settings, comments: ['comment'], ...more };
}

const LINE_AND_BLOCK = ['line_comment', 'block_comment'];
const CLAUSES = ['try {} …', 'switch (x) { … }'];
const SCRIPT = ['…', 'class C { … }', ...CLAUSES];
const C = ['void f() {\n…\n}', 'int v = …;', '…', 'void f(…);', '… v;', 'void f() { switch (x) { … } }'];
const MEMBERS = ['class C { … }', 'class C { … v; }', 'class C { void f(…) {} }'];
const BRACES: Partial<Language> = { freedoms: ['braces'] };
const QUOTES: Partial<Language> = { freedoms: ['quotes'] };
const ECMASCRIPT: Partial<Language> = { sigil: '$', freedoms: ['quotes', 'arrows', 'braces', 'semicolons'] };

const LANGUAGES: Record<string, Language> = {
  bash: language('bash', 'sh bash', ['…']),
  c: language('c', 'c h', C, BRACES),
  cpp: language('cpp', 'cpp cc cxx h hpp', [...C, 'class C { … };', 'void f() { try {} … }'], BRACES),
  csharp: language(
    'csharp',
    'cs',
    ['class C { void f() {\n…\n} }', 'var v = …;', ...MEMBERS, '…', ...CLAUSES, 'var v = x switch { … };'],
    { freedoms: ['braces', 'arrows'] },
  ),
  elixir: language('elixir', 'ex exs', ['…']),
  go: language('go', 'go', ['func f() {\n…\n}', '…\n', 'var v = …\n', 'var v …\n']),
  java: language('java', 'java', ['…', 'var v = …;', ...MEMBERS, ...CLAUSES], { ...BRACES, comments: LINE_AND_BLOCK }),
  javascript: language('JavaScript', 'js mjs cjs', SCRIPT, ECMASCRIPT),
  kotlin: language('kotlin', 'kt kts', ['…', 'val v = …'], { comments: ['line_comment', 'multiline_comment'] }),
  lua: language('lua', 'lua', ['…', 'local v = …']),
  php: language('php', 'php', ['<?php …', '<?php $v = …;', '<?php class C { … }']),
  python: language('python', 'py', ['…', 'try: pass\n…'], QUOTES),
  ruby: language('ruby', 'rb', ['…', 'begin\n…\nend', 'case x\n…\nend'], QUOTES),
  rust: language('rust', 'rs', ['…', 'fn f() { … }', 'type T = …;', 'fn f(…) {}', 'fn f() { match x { … } }'], {
    comments: LINE_AND_BLOCK,
    ignored: { kind: 'mod_item', follows: { kind: 'attribute_item', regex: 'cfg\\(test\\)' } },
  }),
  typescript: language('TypeScript', 'ts mts cts', SCRIPT, {
    ...ECMASCRIPT,
    borrows: {
      track: 'javascript',
      without: anyKind('type_annotation', 'type_arguments', 'type_parameters', 'accessibility_modifier'),
    },
  }),
};

/** The language of a track's patterns: the grammar that its adapter names, else the one named like the track. */
export function languageOf(track: string, grammar?: Adapter['grammar']): Language | undefined {
  if (typeof grammar === 'object') {
    const { libraryPath, languageSymbol = `tree_sitter_${track}`, extensions = [], expandoChar: sigil = '$' } = grammar;
    return { grammar: `own-${track}`, own: { libraryPath, languageSymbol }, extensions, sigil, settings: ['…'] };
  }
  const name = grammar?.toLowerCase() ?? track;
  // A track that merely shares a grammar has files of its own kind, and no use for another's topics.
  if (Object.hasOwn(LANGUAGES, name))
    return name === track ? LANGUAGES[name] : ({ ...LANGUAGES[name], extensions: [], borrows: undefined } as Language);
  if (grammar === undefined) return undefined;
  const known = Object.keys(LANGUAGES).join(', ');
  throw usageError('invalid_adapter', `The ${track} adapter names the grammar "${grammar}". xr has: ${known}.`);
}
