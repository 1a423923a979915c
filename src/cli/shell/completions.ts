import type { Command } from '@oclif/core';
import { DEFINITIONS } from '../../base/settings/definitions.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { AGAINST_KEYWORDS } from '../../features/bench/choose/against.ts';
import { CONFIG_ACTIONS, choicesFor } from '../../features/config/choices.ts';
import { availableNotes, GENERAL, nameOf } from '../../features/notes/library.ts';
import { knownTracks } from '../../run/registry/registry.ts';
import { lastDownloadDir } from '../../workspace/last-download.ts';
import { solutionHere } from '../../workspace/solution.ts';
import { solutionIfValid } from '../../workspace/solutions.ts';
import { spellOut } from '../arguments.ts';

type Flag = Command.Loadable['flags'][string];

/** What the last of the words after `xr` could become. With none, the shell offers folders. */
export async function completions(words: string[], commands: Command.Loadable[]): Promise<string[]> {
  // bash makes three words of --flag=value, and the other shells one.
  const [, joinedFlag, partial = ''] = /^(?:(--[\w-]+)=|=$)?(.*)/s.exec(words.at(-1) ?? '') ?? [];
  const before = [...spellOut(words.slice(0, -1)).filter((word) => word !== '='), ...(joinedFlag ? [joinedFlag] : [])];
  const visible = commands.filter((command) => !command.hidden);
  const candidates = [...new Set(await candidatesAfter(before, partial, visible))];
  const fitting = candidates.filter((word) => word.startsWith(partial) && word === harmlessLine(word)).sort();
  return joinedFlag ? fitting.map((word) => `${joinedFlag}=${word}`) : fitting;
}

async function candidatesAfter(before: string[], partial: string, commands: Command.Loadable[]): Promise<string[]> {
  const ids = commands.map(({ id }) => id);
  const [first, second] = before;
  const id = [`${first}:${second}`, first].find((candidate) => ids.includes(candidate ?? '')) ?? 'test';
  const { flags = {}, args = {} } = commands.find((command) => command.id === id) ?? {};
  const subcommandsOf = (name: string | undefined): string[] =>
    ids.filter((other) => other.startsWith(`${name}:`)).map((other) => other.slice(other.indexOf(':') + 1));

  if (partial.startsWith('-')) return [...Object.keys(flags), 'help'].map((flag) => `--${flag}`);
  const open = Object.values(flags).find((flag) => awaitsValue(flag, before.at(-1)));
  if (open?.type === 'option') return open.name === 'against' ? AGAINST_KEYWORDS : [...(open.options ?? [])];
  if (first === 'help' && second) return subcommandsOf(second);
  if (first === undefined || first === 'help')
    return [...ids.map((name) => name.replace(/:.*/, '')), 'help', 'version'];
  if (id === 'config') return configWords(before.slice(1));
  return [
    ...(second === undefined ? subcommandsOf(first) : []),
    ...Object.values(args).flatMap(({ options }) => options ?? []),
    ...('track' in args ? [...(await knownTracks()), ...(id.startsWith('note') ? [GENERAL] : [])] : []),
    ...('topic' in args ? await topics(id === 'note:edit') : []),
  ];
}

function awaitsValue(flag: Flag, word: string | undefined): boolean {
  return flag.type === 'option' && (word === `--${flag.name}` || word === `-${flag.char}`);
}

function configWords([action, name, value]: string[]): string[] {
  if (action === undefined) return CONFIG_ACTIONS;
  if (name === undefined) return action === 'list' ? [] : Object.keys(DEFINITIONS);
  return action === 'set' && value === undefined ? choicesFor(name) : [];
}

/** Every note by its full name, and those of the current track by their topic alone. A new note starts with a track. */
async function topics(mayBeNew: boolean): Promise<string[]> {
  const last = lastDownloadDir();
  const current = solutionHere() ?? (last ? solutionIfValid(last) : undefined);
  const isNear = (track: string): boolean => track === current?.track || track === GENERAL;
  const notes = availableNotes();
  const withoutNotes = mayBeNew
    ? (await knownTracks()).filter((slug) => !notes.some(({ track }) => track === slug))
    : [];
  return [
    ...notes.flatMap((note) => (isNear(note.track) ? [nameOf(note), note.topic] : nameOf(note))),
    ...withoutNotes.map((track) => `${track}/`),
  ];
}
