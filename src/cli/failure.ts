import { EXIT, messageOf, unableError, usageError, XrError } from '../base/errors.ts';
import { explainError } from '../base/system/disk-faults.ts';
import { adviseVerbatim, complain, printJson } from '../base/terminal/output.ts';
import { stripColours } from '../base/text/harmless.ts';
import { splitAtDoubleDash } from './arguments.ts';
import { rewordComplaint, subcommandMeant, withoutParsersFrame } from './usage.ts';

/** The one place where an error becomes a message and an exit code. `argv` starts with the command's name. */
export function reportFailure(error: unknown, argv: string[], commandIds: string[] = []): number {
  const { code, message, exitCode } = explain(error, argv);
  const meant = exitCode === EXIT.usage && subcommandMeant(argv, commandIds);
  // A word that is near a subcommand may also be a topic, so the note's own advice stays.
  const advice = meant && (code === 'no_such_note' ? message : `"${argv[1]}" is not a subcommand of xr ${argv[0]}.`);
  const text = meant ? `${advice}\nDid you mean: ${meant}` : message;
  if (splitAtDoubleDash(argv)[0].includes('--json')) printJson({ error: { code, message: text } });
  complain(text);
  if (process.env.XR_DEBUG && error instanceof Error) adviseVerbatim(error.stack ?? '');
  return exitCode;
}

function explain(error: unknown, argv: string[]): XrError {
  if (error instanceof XrError) return new XrError(error.code, withoutParsersFrame(error.message), error.exitCode);
  const message = stripColours(messageOf(error));
  if (error instanceof Error && 'oclif' in error)
    return usageError('usage', `${rewordComplaint(message, error)}\nSee: xr help ${argv[0]}`);
  if (error instanceof Error && 'syscall' in error) return unableError('system', explainError(error));
  return unableError(
    'internal',
    `${message}\nThis is a bug in xr or in an adapter. XR_DEBUG=1 shows where it happened.`,
  );
}
