import type { Adapter } from '../../src/adapter/index.ts';

/** For a track without a test command, whose tests run in `place`. */
export function ideAdapter(place: string): Adapter {
  return {
    tests: 'none',
    verified: false,
    tools: [],
    test(context) {
      const problem = `The ${context.track} track's tests run in ${place}, so xr cannot run them.`;
      throw context.cannotRun('unsupported', `${problem} The exercise's HELP.md says how to.`);
    },
  };
}
