import type { Value } from '../../../src/adapter/index.ts';

/** Lines of code for a list of steps. `templates` has one for each action, in which `$1` is its first argument. */
export function spellSteps(steps: [string, ...Value[]][], templates: Record<string, string>): string[] {
  return steps.map(([action, ...args]) =>
    (templates[action] ?? action).replace(/\$(\d)/g, (_, place: string) => JSON.stringify(args[Number(place) - 1])),
  );
}
