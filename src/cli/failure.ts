import { errnoOf, messageOf, unableError, usageError, XrError } from '../base/errors.ts';
import { advise, complain, printJson } from '../base/terminal/output.ts';
import { stripColours } from '../base/text/harmless.ts';
import { splitAtDoubleDash } from './arguments.ts';

const FILE_SYSTEM_ADVICE: Record<string, string> = {
  EACCES: 'Check its permissions.',
  EPERM: 'Check its permissions.',
  EROFS: 'Choose a folder that can be written to.',
  ENOSPC: 'Free some disk space; `xr clean --cache` can help.',
};

/** The one place where an error becomes a message and an exit code. */
export function reportFailure(error: unknown, argv: string[]): number {
  const failure = explain(error, argv);
  if (splitAtDoubleDash(argv)[0].includes('--json'))
    printJson({ error: { code: failure.code, message: failure.message } });
  complain(failure.message);
  if (process.env.XR_DEBUG && error instanceof Error) advise(error.stack ?? '');
  return failure.exitCode;
}

function explain(error: unknown, argv: string[]): XrError {
  if (error instanceof XrError) return error;
  const message = stripColours(messageOf(error));
  if (error instanceof Error && 'oclif' in error) {
    return usageError('usage', `${message.replace(/\s*See more help with --help/, '')}\nSee: xr help ${argv[0]}`);
  }
  if (error instanceof Error && 'syscall' in error) {
    return unableError(
      'system',
      `${message}. ${FILE_SYSTEM_ADVICE[errnoOf(error) ?? ''] ?? 'Check that path, then try again.'}`,
    );
  }
  return unableError(
    'internal',
    `${message}\nThis is a bug in xr or in an adapter. XR_DEBUG=1 shows where it happened.`,
  );
}
