import { messageOf } from '../../base/errors.ts';
import { warn } from '../../base/terminal/output.ts';

export type Attempt = <Result>(
  consequence: string,
  step: () => Result | Promise<Result>,
) => Promise<Result | undefined>;

/** Runs steps whose failure costs only a warning. */
export function attempter({ quiet }: { quiet?: boolean }): Attempt {
  return async (consequence, step) => {
    try {
      return await step();
    } catch (error) {
      if (!quiet) warn(`${consequence}: ${messageOf(error)}`);
      return undefined;
    }
  };
}
