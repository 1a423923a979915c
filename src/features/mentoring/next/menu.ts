import select from '@inquirer/select';
import { clearProgress } from '../../../base/terminal/output.ts';
import { summariseTests } from '../../test/render.ts';
import { nameOf } from '../display.ts';
import type { Screen } from './screen.ts';

export type Action = 'reply' | 'paste' | 'pick' | 'reuse' | 'bench' | 'note' | 'skip' | 'quit';

/** The question repeats the verdict, which may have scrolled away. */
export async function chooseAction({ conversation, target, result, draft }: Screen): Promise<Action> {
  const choices: [Action, string, isOffered: unknown][] = [
    ['reply', 'Reply', true],
    ['paste', 'Download line: paste it from the page', !target && conversation.kind === 'discussion'],
    ['pick', 'Pick remarks', draft],
    ['reuse', 'Use earlier reply', draft?.evidence.similar?.isSameSolution === false],
    ['bench', 'Benchmark', result],
    ['note', 'Note', true],
    ['skip', 'Skip', true],
    ['quit', 'Quit', true],
  ];
  clearProgress();
  process.stderr.write('\n');
  try {
    return await select(
      {
        message: `${nameOf(conversation)}: ${result ? summariseTests(result) : 'not tested'}`,
        choices: choices.filter(([, , isOffered]) => isOffered).map(([value, name]) => ({ value, name })),
      },
      { output: process.stderr },
    );
  } catch (error) {
    // While the menu has the terminal, Ctrl-C is a key and not a signal.
    if (error instanceof Error && error.name === 'ExitPromptError') process.emit('SIGINT');
    throw error;
  }
}
