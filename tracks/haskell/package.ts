import { parse } from 'yaml';
import type { Context } from '../../src/adapter/index.ts';

const PACKAGE_NAME = /^[A-Za-z0-9]+(?:-[A-Za-z0-9]+)*/;
const WORD = /"([^"]*)"|\S+/g;

type Section = Record<string, unknown>;

/** What it takes to build one program together with the library. */
export interface Component {
  /** Other than the library itself. */
  packages: string[];
  /** Source folders, language extensions and options, as GHC takes them. */
  options: string[];
}

/** The test suite or benchmark of `package.yaml`, or why that cannot be read. */
export function readComponent({ copy }: Context, kind: 'tests' | 'benchmarks'): Component | string {
  let top: Section;
  try {
    top = asSection(parse(copy.read('package.yaml') ?? '', { logLevel: 'error' }));
  } catch (error) {
    return `package.yaml: ${(error as Error).message}`;
  }
  const sections = [top, asSection(top.library), ...Object.values(asSection(top[kind])).map(asSection)];
  const all = (key: string): string[] => sections.flatMap((section) => asList(section[key]));
  const names = all('dependencies').flatMap((dependency) => PACKAGE_NAME.exec(dependency)?.[0] ?? []);
  const words = [...all('ghc-options').join(' ').matchAll(WORD)].map(([word, quoted]) => quoted ?? word);
  return {
    packages: [...new Set(['base', ...names])].filter((name) => name !== top.name),
    options: [
      ...['src', ...all('source-dirs')].map((dir) => `-i${dir}`),
      ...[all('language').at(-1) ?? 'Haskell2010', ...all('default-extensions')].map((extension) => `-X${extension}`),
      ...words,
    ],
  };
}

function asSection(value: unknown): Section {
  return typeof value === 'object' && value !== null ? (value as Section) : {};
}

/** A field may be one value, a list of names or of `{name}`, or a map from names to versions. */
function asList(value: unknown): string[] {
  if (Array.isArray(value)) return value.map((item) => String(asSection(item).name ?? item));
  return typeof value === 'string' ? [value] : Object.keys(asSection(value));
}
