import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Context, Tool, ToolFacts } from '../../src/adapter/index.ts';
import type { LanguageFeatures } from '../shared/newer-features.ts';

const GHCUP = 'https://www.haskell.org/ghcup/';
const INSTALL = `sudo apt install ghc libghc-hspec-dev (or ${GHCUP})`;

export const GHC_VERSIONS: LanguageFeatures = {
  tool: 'ghc',
  trackVersion: '9.2',
  suspect: /parse error|does not export|Perhaps you intended to use|Unsupported extension/,
  upgrade: GHCUP,
  introduced: { '9.2': /Unsupported extension: (GHC2021|OverloadedRecord\w+|(No)?FieldSelectors)|flag: -XGHC2021/ },
};

/** A GHC, and where it finds packages besides its own. */
export interface HaskellCompiler {
  /** A declared tool, or a path. */
  command: string;
  version: string;
  /** Whether its packages have shared libraries, which link far more quickly. */
  dynamic: boolean;
  packageDatabases: string[];
  reads: string[];
  /** The command that installs a package for it. */
  installCommand(name: string): string;
}

/** Reads the answer to `ghc --info`. */
export function describeGhc(info: string): Required<Omit<ToolFacts, 'path'>> {
  const field = (name: string): string => new RegExp(`\\("${name}","([^"]*)"\\)`).exec(info)?.[1] ?? '';
  return {
    version: field('Project version'),
    reads: [field('LibDir'), field('Global Package DB')],
    facts: { dynamic: field('GHC Dynamic') },
  };
}

export const HASKELL_TOOLS: Tool[] = [
  { name: 'haskell', commands: ['ghc', 'stack'], probe: false, install: INSTALL },
  { name: 'ghc', probe: ['--info'], inspect: describeGhc, minimum: '8.4', install: INSTALL, optional: true },
  { name: 'stack', probe: ['--numeric-version'], install: GHCUP, optional: true },
];

export function plainGhc(context: Context): HaskellCompiler {
  const ghc = context.tool('ghc');
  if (!ghc) {
    const fix = `Run stack test once in an exercise of your own, or install GHC: ${INSTALL}`;
    throw context.cannotRun('toolchain_missing', `Neither stack nor a plain GHC is ready for this exercise. ${fix}`);
  }
  const packageDatabases = cabalDatabases(context, ghc.version);
  return {
    command: 'ghc',
    version: ghc.version,
    dynamic: ghc.facts.dynamic === 'YES',
    packageDatabases,
    reads: packageDatabases.map((database) => dirname(database)),
    installCommand: (name) => `sudo apt install ${debianPackage(name)} (or: cabal install --lib ${name})`,
  };
}

function debianPackage(name: string): string {
  return `libghc-${name === 'QuickCheck' ? 'quickcheck2' : name.toLowerCase()}-dev`;
}

/** `cabal install --lib` names its store in a file in the mentor's home folder, which a run does not have. */
function cabalDatabases({ env }: Context, version: string): string[] {
  const roots = [join(homedir(), '.ghc'), join(env.XDG_DATA_HOME ?? join(homedir(), '.local/share'), 'ghc')];
  return roots
    .filter((root) => existsSync(root))
    .flatMap((root) => readdirSync(root).map((platform) => join(root, platform)))
    .filter((dir) => dir.endsWith(`-${version}`) && existsSync(join(dir, 'environments/default')))
    .flatMap((dir) => readFileSync(join(dir, 'environments/default'), 'utf8').match(/(?<=^package-db ).*\S/gm) ?? []);
}
