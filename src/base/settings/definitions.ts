import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { expandHome } from '../system/paths.ts';

export interface Definition<Value> {
  summary: string;
  /** What a valid value looks like, for error messages. */
  expects: string;
  /** The value that the text stands for, or undefined if it is invalid. */
  parse(text: string): Value | undefined;
  fallback: Value;
}

function text(summary: string): Definition<string | undefined> {
  return { summary, expects: 'some text', parse: (value) => value || undefined, fallback: undefined };
}

function folder(summary: string): Definition<string | undefined> {
  return { ...text(summary), expects: 'a folder', parse: (value) => (value ? resolve(expandHome(value)) : undefined) };
}

function secret(summary: string): Definition<string | undefined> {
  const parse = (value: string): string | undefined => (/^[!-~]+$/.test(value) ? value : undefined);
  return { summary, expects: 'one word of plain characters, without spaces', parse, fallback: undefined };
}

function address(summary: string, fallback: string): Definition<string> {
  const parse = (value: string): string | undefined =>
    /^https?:\/\/[^?#@\s]+$/i.test(value) && URL.canParse(value) ? value.replace(/\/+$/, '') : undefined;
  return { summary, expects: `an address such as ${fallback}`, parse, fallback };
}

function perTrack(summary: string, fallback: string, ...keywords: string[]): Definition<string> {
  const parse = (value: string): string | undefined =>
    keywords.includes(value) || (value.includes('{track}') && !value.startsWith('-')) ? value : undefined;
  return {
    summary,
    expects: [`text with {track} in it, such as ${fallback}`, ...keywords].join(', or '),
    parse,
    fallback,
  };
}

function limit(summary: string, fallback: number): Definition<number> {
  const parse = (value: string): number | undefined =>
    Number(value) > 0 && Number(value) <= 1e6 ? Number(value) : undefined;
  return { summary, expects: 'a number above 0 and up to 1000000', parse, fallback };
}

function choice<const Value extends string>(summary: string, values: [Value, ...Value[]]): Definition<Value> {
  const parse = (value: string): Value | undefined => values.find((candidate) => candidate === value.toLowerCase());
  return { summary, expects: `one of ${values.join(', ')}`, parse, fallback: values[0] };
}

/** Every setting. `max-memory` is overridden by the variable `XR_MAX_MEMORY`, and so on. */
export const DEFINITIONS = {
  token: secret('your Exercism API token'),
  workspace: {
    ...folder('where solutions are downloaded'),
    fallback: join(homedir(), process.platform === 'linux' ? 'exercism' : 'Exercism'),
  },
  api: address("the address of Exercism's API", 'https://api.exercism.org/v1'),
  notes: folder('the folder of your own notes'),
  'community-notes': {
    ...text("the git address of the community's notes"),
    fallback: 'https://github.com/exercism/website-copy.git',
  },
  'track-repos': perTrack(
    "the git address of each track's repository",
    'https://github.com/exercism/{track}.git',
    'off',
  ),
  runner: choice('whether the tests run on your toolchain or in a container', ['auto', 'local', 'container']),
  'container-engine': { ...text('the program that runs containers, or off'), fallback: 'auto' },
  'runner-image': perTrack("the image of each track's test runner", 'docker.io/exercism/{track}-test-runner'),
  sandbox: choice('whether solutions run in a sandbox', ['auto', 'prefer', 'require', 'off']),
  offline: choice('whether to refuse to fetch packages, images and repositories', ['false', 'true']),
  timeout: limit('seconds that the tests may take', 60),
  'build-timeout': limit('seconds that a build or a linter may take', 300),
  'max-memory': limit('megabytes of memory that a run may use', 3072),
  'max-processes': limit('processes that a run may have at once', 256),
  'max-file-size': limit('megabytes that one written file may hold', 256),
  'max-output': limit('megabytes that a run may print', 8),
} satisfies Record<string, Definition<unknown>>;

export type SettingName = keyof typeof DEFINITIONS;
export type Settings = { [Name in SettingName]: (typeof DEFINITIONS)[Name]['fallback'] };

export function variableFor(name: SettingName): string {
  return `XR_${name.toUpperCase().replaceAll('-', '_')}`;
}
