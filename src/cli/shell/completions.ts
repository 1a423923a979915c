import type { Command } from '@oclif/core';
import { DEFINITIONS } from '../../base/settings/definitions.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { GENERAL, listNotes, nameOf } from '../../features/notes/library.ts';
import { lastDownloadDir } from '../../workspace/last-download.ts';
import { solutionHere } from '../../workspace/solution.ts';
import { solutionIfValid } from '../../workspace/solutions.ts';
import { spellOut } from '../arguments.ts';
import { SHELL_SCRIPTS } from './scripts.ts';

const TAKING_A_TOPIC = ['note', 'note:edit', 'note:path'];

/** What the last of the words after `xr` could become. With none, the shell offers folders. */
export function completions(words: string[], commands: Command.Loadable[]): string[] {
  const partial = words.at(-1) ?? '';
  const visible = commands.filter((command) => !command.hidden);
  const candidates = new Set(candidatesAfter(spellOut(words.slice(0, -1)), partial, visible));
  return [...candidates].filter((word) => word.startsWith(partial) && word === harmlessLine(word)).sort();
}

function candidatesAfter(before: string[], partial: string, commands: Command.Loadable[]): string[] {
  const ids = commands.map(({ id }) => id);
  const [first, second] = before;
  const id = [`${first}:${second}`, first].find((candidate) => ids.includes(candidate ?? '')) ?? 'test';
  if (partial.startsWith('-')) {
    const flags = Object.keys(commands.find((command) => command.id === id)?.flags ?? {});
    return [...flags, 'help'].map((flag) => `--${flag}`);
  }
  if (first === undefined || first === 'help') return [...ids.map((name) => name.replace(/:.*/, '')), 'help'];
  if (id === 'init') return Object.keys(SHELL_SCRIPTS);
  if (id === 'config') return [['get', 'set', 'unset', 'list'], Object.keys(DEFINITIONS)][before.length - 1] ?? [];
  const subcommands = second === undefined ? ids.filter((name) => name.startsWith(`${first}:`)) : [];
  return [...subcommands.map((name) => name.slice(first.length + 1)), ...(TAKING_A_TOPIC.includes(id) ? topics() : [])];
}

/** Every note by its full name, and those of the current track by their topic alone. */
function topics(): string[] {
  const last = lastDownloadDir();
  const current = solutionHere() ?? (last ? solutionIfValid(last) : undefined);
  const isNear = (track: string): boolean => track === current?.track || track === GENERAL;
  return listNotes().flatMap((note) => (isNear(note.track) ? [nameOf(note), note.topic] : nameOf(note)));
}
