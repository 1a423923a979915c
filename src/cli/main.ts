import { EXIT, errnoOf } from '../errors.ts';
import { clearProgress } from '../terminal/output.ts';
import { isPlainNoteRequest, normaliseArguments } from './arguments.ts';
import { reportFailure } from './failure.ts';

// Exiting runs the clean-ups that are due: see system/cleanup.ts.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(EXIT.interrupted));
process.on('exit', clearProgress);
// A reader that has seen enough, such as `head`, must not change the exit code.
process.stdout.on('error', (error) => {
  if (errnoOf(error) !== 'EPIPE') throw error;
});

let argv = process.argv.slice(2);
try {
  if (isPlainNoteRequest(argv)) {
    const { showNote } = await import('../notes/show.ts');
    await showNote(argv[1], {});
  } else {
    const { COMMAND_IDS, dispatch } = await import('./dispatch.ts');
    argv = normaliseArguments(argv, COMMAND_IDS);
    await dispatch(argv);
  }
} catch (error) {
  process.exitCode = reportFailure(error, argv);
}
