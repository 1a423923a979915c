import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import type { DynamicLangRegistrations, SgNode } from '@ast-grep/napi';
import { messageOf, unableError } from '../../../base/errors.ts';
import { writeAtomically } from '../../../base/system/files.ts';
import { cacheDir, packageRoot } from '../../../base/system/paths.ts';
import { LANGUAGES } from './languages/index.ts';
import { type Language, SIGIL } from './languages/profile.ts';

const BUILT_IN = ['JavaScript', 'TypeScript'];
const PLATFORM = `${process.platform}-${process.arch}`;

let registered: DynamicLangRegistrations | undefined;
let loaded: typeof import('@ast-grep/napi') | undefined;

/** It is a native module. Loaded only here, one that does not load costs the patterns and not the draft. */
function astGrep(): NonNullable<typeof loaded> {
  try {
    loaded ??= createRequire(import.meta.url)('@ast-grep/napi') as NonNullable<typeof loaded>;
    return loaded;
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    throw unableError(
      'no_grammar',
      `ast-grep does not load here (${PLATFORM}). Installing xr again may mend it. ${reason}`,
    );
  }
}

export function parseAs(language: Language, text: string): SgNode {
  const { grammar } = language;
  if (!BUILT_IN.includes(grammar)) {
    registered ??= register(language);
    if (!registered[grammar]) throw unableError('no_grammar', `xr cannot load a ${grammar} parser here (${PLATFORM}).`);
  }
  return astGrep().parse(grammar, text).root();
}

/** ast-grep heeds only one registration in a process, so it names every grammar. An unused one is mapped, not read. */
function register({ grammar, own, sigil }: Language): DynamicLangRegistrations {
  // Left to itself, ast-grep takes every `$` for a metavariable, even that of PHP's `$this` or C#'s `$"…"`.
  const marks = (mark: string): { extensions: string[]; metaVarChar: string; expandoChar: string } => ({
    extensions: [],
    metaVarChar: mark,
    expandoChar: mark,
  });
  const grammars: DynamicLangRegistrations = own ? { [grammar]: { ...own, ...marks(sigil) } } : {};
  for (const [name, libraryPath] of unpackAll()) {
    const { symbol = `tree_sitter_${name}`, sigil = SIGIL, isAddOn } = LANGUAGES[name] ?? {};
    if (isAddOn && !loadsAsAddOn(libraryPath)) continue;
    grammars[name] = { libraryPath, languageSymbol: symbol, ...marks(sigil) };
  }
  astGrep().registerDynamicLanguage(grammars);
  return grammars;
}

/** ast-grep ends the process if one parser does not load, whatever the track. Node only throws. */
function loadsAsAddOn(path: string): boolean {
  try {
    process.dlopen({ exports: {} }, path);
    return true;
  } catch {
    return false;
  }
}

/** Each grammar that scripts/pack-grammars.js packed for this platform, with the path of its parser. */
function unpackAll(): [string, string][] {
  const folder = join(packageRoot, 'dist', 'grammars');
  const packed = readdirSync(folder).filter((file) => file.endsWith(`-${PLATFORM}.br`));
  return packed.map((file) => {
    const [name = '', , size] = file.split('-');
    const path = join(cacheDir(), 'grammars', file.replace(/br$/, 'so'));
    // Loading a parser that was cut short would end the process.
    if (!existsSync(path) || statSync(path).size !== Number(size)) {
      // In one chunk, which spares joining a thousand small ones.
      const parser = brotliDecompressSync(readFileSync(join(folder, file)), { chunkSize: Number(size) + 1 });
      writeAtomically(path, parser, 0o755);
    }
    return [name, path];
  });
}
