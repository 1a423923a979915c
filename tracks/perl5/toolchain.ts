import type { Context, Tool, ToolFacts } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import type { LanguageFeatures } from '../shared/newer-features.ts';

const UPGRADE = 'perlbrew install stable (see https://perlbrew.pl)';
const DESCRIBE = 'use Config; printf "%vd\\n", $^V; print "$_\\n" for join($Config{path_sep}, @INC), @INC';
const VERSION_DEMAND = /^\s*use\s+v?5\.0?(\d\d)/m;
const TEST_LIBRARY = /^(Test|JSON)/;
const MISSING_MODULE = /Can't locate (\S+)\.pm in @INC/;

export const PERL: Tool = {
  name: 'perl',
  probe: ['-MTest2::V0 ()', '-e', DESCRIBE],
  inspect: (output): ToolFacts => {
    const lines = output.trim().split(/\r?\n/);
    const [version, libraries = '', ...reads] = lines.slice(lines.findIndex((line) => /^[\d.]+$/.test(line)));
    return { version, reads, facts: { libraries } };
  },
  install: 'sudo apt install perl libtest2-suite-perl (or: cpanm Test2::V0)',
};

export const PERL_VERSIONS: LanguageFeatures = {
  tool: 'perl',
  trackVersion: '5.42',
  suspect: /syntax error|builtin|[fF]eature/,
  upgrade: UPGRADE,
  introduced: {
    '5.42': /Need perl 5\.4[12]\S* or later|Feature "keyword_(any|all)"|[fF]ield attribute :?writer/,
    '5.40': /'(inf|nan|load_module)' is not recognised as a builtin|[fF]ield attribute :?reader/,
    '5.38': /Need perl 5\.3[78]\S* or later|[fF]eature "?class\b/,
  },
};

/** A run has a clean environment, so it must be told where the mentor's modules are. */
export function libraryEnvironment(context: Context): Record<string, string> {
  return { PERL5LIB: context.tool('perl')?.facts.libraries ?? '' };
}

/** Today's stubs begin with `use v5.42`, which an older Perl refuses whatever follows. */
export function requireDeclaredVersion(context: Context): void {
  const have = context.tool('perl')?.version ?? '';
  for (const file of [...context.files.solution, ...context.files.test]) {
    const minor = VERSION_DEMAND.exec(context.copy.read(file) ?? '')?.[1];
    if (!minor || isAtLeast(have, `5.${minor}`)) continue;
    const problem = `perl ${have} is too old for ${file}, which asks for 5.${minor}.`;
    throw context.cannotRun('toolchain_too_old', `${problem} Install it: ${UPGRADE}`);
  }
}

/** Exercism offers modules from CPAN. The exercise's own module, or a misspelt pragma, is the student's to provide. */
export function requireModules(context: Context, output: string): void {
  const path = MISSING_MODULE.exec(output)?.[1];
  if (!path || !/^[A-Z][\w/]*$/.test(path)) return;
  const module = path.replaceAll('/', '::');
  const isUsedByTests = context.files.test.some((file) => context.copy.read(file)?.match(`['\\s]${module}['\\s;]`));
  if (isUsedByTests && !TEST_LIBRARY.test(module)) return;
  const fix = `Unless the name is misspelt or the student left the file out, install it: cpanm ${module}`;
  throw context.cannotRun('toolchain_missing', `The Perl module ${module} is not installed. ${fix}`);
}
