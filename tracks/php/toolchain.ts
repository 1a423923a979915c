import type { Context, TestReport, Tool } from '../../src/adapter/index.ts';
import type { LanguageFeatures } from '../shared/newer-features.ts';

const INSTALL = 'https://www.php.net/downloads';
const EXTENSIONS: Record<string, RegExp> = {
  bcmath: /undefined function bc(add|sub|mul|div|mod|pow|powmod|sqrt|comp)\(/,
  gmp: /undefined function gmp_/,
  intl: /undefined function (grapheme|normalizer|transliterator)_|Class "(Intl\w+|Normalizer|NumberFormatter|Transliterator)" not found/,
  ds: /Class "Ds\\\w+" not found/,
};

export const PHP: Tool = {
  name: 'php',
  minimum: '8.0',
  install: `sudo apt install php-cli (or ${INSTALL})`,
  reads: ['/etc/php', '/etc/php.ini', '/etc/php.d'],
};

export const PHPUNIT: Tool = {
  name: 'phpunit',
  minimum: '9.5',
  install: 'sudo apt install phpunit (or: composer global require phpunit/phpunit)',
};

export const PHP_VERSIONS: LanguageFeatures = {
  tool: 'php',
  trackVersion: '8.4',
  suspect: /syntax error|undefined function [a-z]+_\w+/,
  upgrade: INSTALL,
  introduced: {
    '8.4':
      /undefined function (array_(find|find_key|any|all)|mb_([lr]?trim|[lu]cfirst)|fpow)\(\)|Multiple access type modifiers|unexpected token "\{", expecting "," or ";"|Class "RoundingMode" not found/,
    '8.3':
      /undefined function (json_validate|mb_str_pad|str_(in|de)crement)\(\)|unexpected identifier "[A-Z\d_]+", expecting "="|Randomizer::(getBytesFromString|getFloat|nextFloat)/,
    '8.2': /Class "Random\\\w+" not found|unexpected token "readonly", expecting end of file/,
    '8.1': /undefined function array_is_list\(\)/,
  },
};

export const PHPUNIT_VERSIONS: LanguageFeatures = {
  tool: 'phpunit',
  trackVersion: '10.5',
  suspect: /undefined method \w+Test::/,
  upgrade: 'composer global require phpunit/phpunit',
  introduced: { '10.0': /undefined method \w+Test::(assert|expect)\w+/ },
};

/** Throws if a test failed for want of one of PHP's optional extensions. */
export function requireExtensions(context: Context, { tests }: TestReport): void {
  const errors = tests.map(({ message }) => message).join('\n');
  const missing = Object.entries(EXTENSIONS).find(([, pattern]) => pattern.test(errors))?.[0];
  if (!missing) return;
  const problem = `The solution uses PHP's ${missing} extension, which is not installed.`;
  throw context.cannotRun('toolchain_missing', `${problem} Install it: sudo apt install php-${missing}`);
}

/** Throws if PHPUnit refused to start on this PHP. */
export function requireSuitablePhp(context: Context, output: string): void {
  const refusal = /^(This version of )?PHPUnit requires .*/.exec(output)?.[0];
  if (!refusal) return;
  const fix = `Install a PHPUnit that suits PHP ${context.tool('php')?.version}: ${PHPUNIT_VERSIONS.upgrade}`;
  throw context.cannotRun('toolchain_missing', `${refusal} ${fix}`);
}
