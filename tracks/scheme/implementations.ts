import type { Context, Tool } from '../../src/adapter/index.ts';

export interface Implementation {
  tool: Tool;
  /** What precedes the test file on the command line. */
  args: string[];
  /** Source that no other implementation accepts. */
  dialect: RegExp;
}

const CHEZ: Implementation = {
  tool: {
    name: 'chez',
    commands: ['chezscheme', 'chez', 'scheme'],
    // Chez answers with a bare number. MIT Scheme, whose command is `scheme` too, does not.
    inspect: (output) => ({ version: /^(?:Chez Scheme Version )?(\d[\d.]+)/.exec(output.trim())?.[1] ?? '0' }),
    minimum: '9.5',
    install: 'sudo apt install chezscheme',
    optional: true,
  },
  args: ['--script'],
  dialect: /^[^;\n]*\(chezscheme\)/m,
};

const GUILE: Implementation = {
  tool: {
    name: 'guile',
    commands: ['guile', 'guile-3.0', 'guile3.0'],
    minimum: '2.2',
    install: 'sudo apt install guile-3.0',
    optional: true,
  },
  // Compiling the test files takes longer than running them. They switch it on again for the solution.
  args: ['--no-auto-compile'],
  dialect: /^[^;\n]*\((use-modules|define-module|ice-9)\s/m,
};

const IMPLEMENTATIONS = [CHEZ, GUILE];

const EITHER: Tool = {
  name: 'scheme',
  commands: IMPLEMENTATIONS.flatMap(({ tool }) => tool.commands ?? []),
  probe: false,
  install: 'sudo apt install guile-3.0 chezscheme',
};

export const SCHEME_TOOLS = [EITHER, CHEZ.tool, GUILE.tool];

/** The implementations that this exercise may be written for, apart by whether they are installed. */
export function candidates(context: Context): { installed: Implementation[]; absent: Implementation[] } {
  const source = [...context.files.solution, ...context.files.test].map((file) => context.copy.read(file)).join('\n');
  const evident = IMPLEMENTATIONS.filter(({ dialect }) => dialect.test(source));
  const possible = evident.length > 0 ? evident : IMPLEMENTATIONS;
  const installed = possible.filter(({ tool }) => context.tool(tool.name));
  const absent = possible.filter((implementation) => !installed.includes(implementation));
  if (installed.length > 0) return { installed, absent };
  const needed = absent.map(({ tool }) => tool.name).join(' or ');
  const fix = `Install it: ${absent[0]?.tool.install}`;
  throw context.cannotRun('toolchain_missing', `This solution needs ${needed}, which is missing or too old. ${fix}`);
}
