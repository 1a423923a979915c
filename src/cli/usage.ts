import { nearest } from '../base/text/nearest.ts';

/** What oclif's parser attaches to a complaint. */
export interface ParserError extends Error {
  parse?: { input?: { argv?: string[]; flags?: Record<string, { hidden?: boolean }> } };
  flags?: string[];
  args?: (string | { name: string; description?: string; options?: string[] })[];
}

type Rewording = [complaint: RegExp, reword: (parts: string[], error: ParserError) => string];

const REWORDINGS: Rewording[] = [
  [/^Nonexistent flag/, (_, error) => unknownFlag(error)],
  [/^Unexpected arguments?: (.*)/, ([words]) => `"${words}" is more than this command takes.`],
  [/^Missing \d+ required arg/, (_, error) => missingArgument(error)],
  [
    /^Expected (--[\w-]+)=(.*) to be one of: (.*)/,
    ([flag, given = '', list = '']) => `${flag} takes ${oneOf(list, given)}`,
  ],
  [/^Expected (.*) to be one of: (.*)/, ([given = '', list = '']) => `Give ${oneOf(list, given)}`],
  [
    /^Flag (\S+) expects one of these values: (.*)/,
    ([flag, list = '']) => `${flag} takes ${orList(list.split(', '))}.`,
  ],
  [/^Flag (\S+) expects a value/, ([flag]) => `${flag} needs a value.`],
  [/^Flag (\S+) can only be specified once/, ([flag]) => `Give ${flag} only once.`],
  [
    /^Parsing (\S+)\s+Expected an integer.* received: (.*)/,
    ([flag, given]) => `${flag} takes a whole number${given && `, not "${given}"`}.`,
  ],
  [/(--[\w-]+)=.* cannot also be provided when using (\S+)/, ([one, other]) => `${other} does not go with ${one}.`],
];

/** The parser's complaint in xr's own words, with what was probably meant. */
export function rewordComplaint(message: string, error: ParserError): string {
  for (const [complaint, reword] of REWORDINGS) {
    const parts = complaint.exec(message);
    if (parts) return reword(parts.slice(1), error);
  }
  return withoutParsersFrame(message);
}

/** The parser puts lines of its own around an error from one of our flags. */
export function withoutParsersFrame(message: string): string {
  return message.replace(/^Parsing --\S+\s+/, '').replace(/\s*See more help with --help$/, '');
}

/** The subcommand that the word after a command was probably meant to be, as in `xr note serch`. */
export function subcommandMeant([command = '', word = '']: string[], commandIds: string[]): string | undefined {
  const prefix = `${command.replaceAll(' ', ':')}:`;
  const subcommands = commandIds.filter((id) => id.startsWith(prefix)).map((id) => id.slice(prefix.length));
  const meant = /^[a-z]+$/i.test(word) ? nearest(word, subcommands) : undefined;
  return meant && `xr ${command} ${meant}`;
}

function unknownFlag({ flags = [], parse }: ParserError): string {
  // What follows the name may be a token.
  const [rest = ''] = flags[0]?.split('=') ?? [];
  // The parser reads -watch as -w and -atch.
  const given = parse?.input?.argv?.find((word) => /^-\w+$/.test(word) && word.endsWith(rest.slice(1))) ?? rest;
  const known = Object.entries(parse?.input?.flags ?? {}).flatMap(([name, { hidden }]) => (hidden ? [] : name));
  const word = given.replace(/^-+/, '');
  const negated = known.find((name) => name === `no-${word}`);
  const meant = negated ?? (word.length > 1 ? nearest(word, [...known, 'help', 'version']) : undefined);
  return `There is no flag ${given}.${meant ? ` Did you mean --${meant}?` : ''}`;
}

function missingArgument({ args: [missing] = [] }: ParserError): string {
  if (typeof missing !== 'object') return 'An argument is missing.';
  const what = missing.options ? orList(missing.options) : missing.description;
  return `Give the ${missing.name.toUpperCase()}${what ? `: ${what}` : ''}.`;
}

function oneOf(list: string, given: string): string {
  const options = list.split(', ');
  const meant = nearest(given, options);
  return `${orList(options)}, not "${given}".${meant ? ` Did you mean ${meant}?` : ''}`;
}

function orList(words: string[]): string {
  return words.join(', ').replace(/, (?!.*, )/, ' or ');
}
