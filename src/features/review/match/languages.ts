import go from '@ast-grep/lang-go';
import python from '@ast-grep/lang-python';
import rust from '@ast-grep/lang-rust';
import { type NapiConfig, registerDynamicLanguage } from '@ast-grep/napi';

registerDynamicLanguage({ go, python, rust });

export type Rule = NapiConfig['rule'];

export interface Language {
  grammar: string;
  files: RegExp;
  /** What stands for `$` in a pattern, where that cannot start a name. */
  sigil: string;
  /** Code in which a pattern may stand, in place of the `…`. Many fragments parse only in such a setting. */
  settings: string[];
  /** What no remark is about. */
  ignored: Rule;
  /** Another track whose topics hold for this one, once the code in `without` is left out. */
  borrows?: { track: string; without: Rule };
}

function anyKind(...kinds: string[]): Rule {
  return { any: kinds.map((kind) => ({ kind })) };
}

const JAVASCRIPT: Language = {
  grammar: 'JavaScript',
  files: /\.[cm]?js$/,
  sigil: '$',
  settings: ['…', 'class C { … }', 'try {} …', 'switch (x) { … }'],
  ignored: anyKind('comment'),
};

const RUST_UNIT_TESTS: Rule = { kind: 'mod_item', follows: { kind: 'attribute_item', regex: 'cfg\\(test\\)' } };

const LANGUAGES: Record<string, Language> = {
  go: {
    grammar: 'go',
    files: /\.go$/,
    sigil: 'µ',
    settings: ['func f() {\n…\n}', '…\n', 'var v = …\n', 'var v …\n'],
    ignored: anyKind('comment'),
  },
  javascript: JAVASCRIPT,
  python: {
    grammar: 'python',
    files: /\.py$/,
    sigil: 'µ',
    settings: ['…', 'try: pass\n…'],
    ignored: anyKind('comment'),
  },
  rust: {
    grammar: 'rust',
    files: /\.rs$/,
    sigil: 'µ',
    settings: ['…', 'fn f() { … }', 'type T = …;', 'fn f(…) {}', 'fn f() { match x { … } }'],
    ignored: { any: [anyKind('line_comment', 'block_comment'), RUST_UNIT_TESTS] },
  },
  typescript: {
    ...JAVASCRIPT,
    grammar: 'TypeScript',
    files: /\.[cm]?ts$/,
    borrows: {
      track: 'javascript',
      without: anyKind('type_annotation', 'type_arguments', 'type_parameters', 'accessibility_modifier'),
    },
  },
};

export function languageOf(track: string): Language | undefined {
  return Object.hasOwn(LANGUAGES, track) ? LANGUAGES[track] : undefined;
}
