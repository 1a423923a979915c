import type { Context, Tool, ToolFacts } from '../../src/adapter/index.ts';
import type { LanguageFeatures } from '../shared/newer-features.ts';

const INSTALL = 'https://www.ruby-lang.org/en/documentation/installation/';
const DESCRIBE = 'require "minitest"; puts RUBY_VERSION, Gem.path.join(File::PATH_SEPARATOR), Gem.path';

export const RUBY: Tool = {
  name: 'ruby',
  probe: ['-e', DESCRIBE],
  inspect: (output): ToolFacts => {
    const lines = output.trim().split(/\r?\n/);
    const [version, gemPath = '', ...reads] = lines.slice(lines.findIndex((line) => /^[\d.]+$/.test(line)));
    return { version, reads, facts: { gemPath } };
  },
  minimum: '2.7',
  install: `sudo apt install ruby ruby-minitest (or ${INSTALL}, then: gem install minitest)`,
};

export const RUBY_VERSIONS: LanguageFeatures = {
  tool: 'ruby',
  trackVersion: '3.3',
  suspect: /SyntaxError|undefined method .* for .*\b(Array|Hash|String|Integer|Float|Range|Set|Time|Enumerator\S*)$/m,
  upgrade: INSTALL,
  introduced: {
    '3.3': /undefined method `overlap\?'/,
    '3.2': /uninitialized constant (\w+::)*(Data|Set)\b|undefined method `(ceildiv|to_set|byteindex|bytesplice)'/,
    '3.1': /undefined method `intersect\?'/,
    '3.0': /undefined method `except'/,
  },
};

/** A run has a home folder of its own, so it must be told where the mentor's gems are. */
export function gemEnvironment(context: Context): Record<string, string> {
  return { GEM_PATH: context.tool('ruby')?.facts.gemPath ?? '' };
}
