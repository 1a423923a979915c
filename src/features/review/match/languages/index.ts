import type { Adapter } from '../../../../adapter/index.ts';
import { usageError } from '../../../../base/errors.ts';
import { bash } from './bash.ts';
import { c } from './c.ts';
import { cpp } from './cpp.ts';
import { csharp } from './csharp.ts';
import { elixir } from './elixir.ts';
import { fsharp } from './fsharp.ts';
import { go } from './go.ts';
import { haskell } from './haskell.ts';
import { java } from './java.ts';
import { javascript } from './javascript.ts';
import { kotlin } from './kotlin.ts';
import { lua } from './lua.ts';
import { php } from './php.ts';
import { type Language, profile } from './profile.ts';
import { python } from './python.ts';
import { ruby } from './ruby.ts';
import { rust } from './rust.ts';
import { swift } from './swift.ts';
import { typescript } from './typescript.ts';

/** By track. */
export const LANGUAGES: Record<string, Language> = {
  bash,
  c,
  cpp,
  csharp,
  elixir,
  fsharp,
  go,
  haskell,
  java,
  javascript,
  kotlin,
  lua,
  php,
  python,
  ruby,
  rust,
  swift,
  typescript,
};

/** The language of a track's patterns: the grammar that its adapter names, else the one named like the track. */
export function languageOf(track: string, grammar?: Adapter['grammar']): Language | undefined {
  if (typeof grammar === 'object') {
    const { libraryPath, languageSymbol = `tree_sitter_${track}`, extensions = [], expandoChar: sigil = '$' } = grammar;
    const own = { libraryPath, languageSymbol };
    return profile({ grammar: `own-${track}`, own, extensions, sigil, comments: undefined });
  }
  const name = grammar?.toLowerCase() ?? track;
  const known = Object.hasOwn(LANGUAGES, name) ? LANGUAGES[name] : undefined;
  // A track that merely shares a grammar has files of its own kind.
  if (known) return name === track ? known : { ...known, extensions: [] };
  if (grammar === undefined) return undefined;
  const names = Object.keys(LANGUAGES).join(', ');
  throw usageError('invalid_adapter', `The ${track} adapter names the grammar "${grammar}". xr has: ${names}.`);
}
