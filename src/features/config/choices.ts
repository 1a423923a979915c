import { DEFINITIONS } from '../../base/settings/definitions.ts';

export const CONFIG_ACTIONS = ['get', 'set', 'unset', 'list'];

/** The values of a setting that is a choice between a few words. */
export function choicesFor(name: string): string[] {
  const [, definition] = Object.entries(DEFINITIONS).find(([candidate]) => candidate === name) ?? [];
  return /^one of (.*)/.exec(definition?.expects ?? '')?.[1]?.split(', ') ?? [];
}
