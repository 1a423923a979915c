export const EXIT = { done: 0, solutionAtFault: 1, usage: 2, unable: 3, interrupted: 130 } as const;

/** An expected failure. Its message names the cause and the next step; `code` is what `--json` reports. */
export class XrError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly exitCode: number,
  ) {
    super(message);
  }
}

/** Wrong usage, not an exercise, no such note. */
export function usageError(code: string, message: string): XrError {
  return new XrError(code, message, EXIT.usage);
}

/** xr could not do the job, through no fault of the solution. */
export function unableError(code: string, message: string): XrError {
  return new XrError(code, message, EXIT.unable);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a failed system call, such as `ENOENT`. */
export function errnoOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
