import type { Tool, ToolFacts } from '../../src/adapter/index.ts';
import type { LanguageFeatures } from '../shared/newer-features.ts';

const UPGRADE = 'https://elixir-lang.org/install.html';
const INSTALL = `sudo apt install elixir (or ${UPGRADE})`;
const DESCRIBE =
  'Enum.each([System.version(), :code.root_dir(), Path.expand("../..", :code.lib_dir(:elixir))], &IO.puts/1)';
const PINNED_SIZE = /cannot use \^\w+ outside of match clauses(?=\n.*elixir_bitstring)/;

export const ELIXIR: Tool = {
  name: 'elixir',
  probe: ['-e', DESCRIBE],
  inspect: (output): ToolFacts => {
    const [version, ...reads] = output.trim().split(/\r?\n/).slice(-3);
    return { version, reads };
  },
  minimum: '1.12',
  install: INSTALL,
};

/** Elixir's launcher looks for it on the PATH. */
export const ERLANG: Tool = { name: 'erl', probe: false, install: INSTALL };

/** What an older Elixir says of a call to one of these functions, whether it is qualified or imported. */
function lacks(...functions: string[]): RegExp {
  const names = `(${functions.join('|').replace(/[.?]/g, '\\$&')})`;
  return new RegExp(`function ${names}/\\d is undefined|undefined function ${names}/\\d`);
}

function either(first: RegExp, second: RegExp): RegExp {
  return new RegExp(`${first.source}|${second.source}`);
}

export const ELIXIR_VERSIONS: LanguageFeatures = {
  tool: 'elixir',
  trackVersion: '1.18',
  suspect:
    /SyntaxError|function (Enum|Stream|Map\w*|List|Keyword|String|Integer|Float|Range|\w*(Date|Time))\.\S+ is undefined/,
  upgrade: UPGRADE,
  introduced: {
    '1.18': lacks('Enum.sum_by', 'Enum.product_by', 'List.ends_with?', 'JSON.decode!', 'JSON.decode', 'JSON.encode!'),
    '1.17': lacks(
      'Date.shift',
      'Time.shift',
      'DateTime.shift',
      'NaiveDateTime.shift',
      'Duration.new!',
      'to_timeout',
      'is_non_struct_map',
      'Keyword.intersect',
    ),
    '1.16': lacks('String.replace_invalid'),
    '1.15': either(
      PINNED_SIZE,
      lacks(
        ...['Date', 'Time', 'DateTime', 'NaiveDateTime'].flatMap((type) => [`${type}.before?`, `${type}.after?`]),
        ...[
          'Map.intersect',
          'Map.split_with',
          'MapSet.split_with',
          'Keyword.split_with',
          'Range.to_list',
          'Range.split',
        ],
        ...['NaiveDateTime.beginning_of_day', 'NaiveDateTime.end_of_day'],
      ),
    ),
    '1.14': lacks('dbg', 'binary_slice', 'Map.from_keys', 'Map.replace_lazy', 'MapSet.filter'),
    '1.13': lacks('Enum.slide', 'Map.filter', 'Map.reject', 'List.keyfind!'),
  },
};
