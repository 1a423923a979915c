// Comments in text that has not been parsed: a stub, or a solution in a language that has no grammar.
import { extname } from 'node:path';
import type { SourceFile } from '../place.ts';
import { LANGUAGES } from './index.ts';
import { HASH_COMMENTS, SLASH_COMMENTS } from './profile.ts';

const STRING = /"(?:\\.|[^"\\\n])*"/;
const DOCSTRING = /^[ \t]*(?:@\w*doc )?r?("""|''')[\s\S]*?\1/gm;
const LISP = /^(?:clj[cs]?|lisp|el|scm|rkt|lfe|janet|asm|red|wat)$/;
const WITHOUT_PROFILE: [extensions: RegExp, comment: RegExp][] = [
  [LISP, /;.*|#\|[\s\S]*?\|#/],
  [/^(?:elm|purs|idr|sql|ad[bs]|lean|u|e|fut|moon)$/, /\{-[\s\S]*?-\}|--.*/],
  [/^(?:erl|hrl|m|pro)$/, /%.*/],
  [/^(?:ml|mli|sml)$/, /\(\*[\s\S]*?\*\)/],
  [/^pas$/, /\(\*(?!\))[\s\S]*?\*\)|\/\/.*/],
  [/^(?:cr|jl|nim|r|R|pl|pm|raku\w*|awk|jq|tcl|ps1|coffee|roc|gd|arr)$/, HASH_COMMENTS],
  [/^f\d*$/, /!.*/],
  [/^vb$/, /'.*/],
  [/^vim$/, /^\s*".*/],
];

/** Every line stays where it is. */
export function withoutComments({ path, text }: SourceFile): string {
  const extension = extname(path).slice(1);
  const comment =
    Object.values(LANGUAGES).find(({ extensions }) => extensions.includes(extension))?.commentSyntax ??
    WITHOUT_PROFILE.find(([extensions]) => extensions.test(extension))?.[1] ??
    SLASH_COMMENTS;
  const either = new RegExp(`${comment.source}|(${STRING.source})`, 'gm');
  return withoutDocstrings(text).replace(either, (piece, string) => string ?? lineBreaksOf(piece));
}

export function withoutDocstrings(text: string): string {
  return text.replace(DOCSTRING, lineBreaksOf);
}

/** There, `-`, `?` and `!` are parts of a name. */
export function isLisp(path: string): boolean {
  return LISP.test(extname(path).slice(1));
}

function lineBreaksOf(text: string): string {
  return text.replace(/[^\n]/g, '');
}
