import { findEditor } from '../../../base/programs/editor.ts';
import { sayIfInterrupted } from '../../../base/terminal/interrupt.ts';
import { advise, print } from '../../../base/terminal/output.ts';
import { askLine, confirm } from '../../../base/terminal/prompt.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { checkLength } from '../../../exercism/mentoring/post-size.ts';
import { nameOf, renderHeading, renderQuoted } from '../display.ts';
import type { CatchUp } from './catch-up.ts';
import { KeptText } from './kept-text.ts';

/** Where a reply's text comes from. */
export interface Source {
  /** From `--file`. It is not edited. */
  given?: KeptText;
  /** The given text needs no question. */
  yes?: boolean;
  /** What the editor starts with, unless there is an unsent reply. `isStale`: a newer iteration has just come. */
  seed(isStale: boolean): Promise<string>;
  /** The mentor has just shaped the seed, so it wins over an unsent reply. */
  prefersSeed?: boolean;
}

export interface Composed {
  kept: KeptText;
  /** Exactly what the mentor has approved, or blank if they left the reply empty. */
  text: string;
}

/** The reply, once the mentor has seen the question, seen the text and said yes. Otherwise undefined. */
export async function compose(to: Conversation, catchUp: CatchUp, source: Source): Promise<Composed | undefined> {
  const { given, yes } = source;
  // Before a lock is spent on a reply that cannot be written.
  if (!given) findEditor();
  const unsent = given ?? KeptText.unsentIn(to);
  given?.markUnsent(to);
  if (!(await (unsent ? unsent.whileSafe(() => catchUp.run()) : catchUp.run()))) {
    advise('Nothing was locked or posted.');
    return undefined;
  }
  if (given && yes) return { kept: given, text: given.read() };
  const kept = given ?? (await write(to, catchUp, source));
  if (!kept.read().trim()) {
    advise('The reply is empty, so nothing was posted.');
    return { kept, text: '' };
  }
  const approve = async (): Promise<Composed | undefined> => {
    if (!given) await catchUp.run();
    const text = kept.read();
    checkLength(text);
    print(`${renderHeading('Your reply')}\n${await renderQuoted(text)}\n`);
    if (catchUp.sawNewIteration) advise('Mind the newer iteration above.');
    if (await confirm(`Post this to ${nameOf(to)}?`)) return { kept, text };
    advise(`Nothing was posted. The next reply goes on with your text, which is saved in ${kept.path}`);
    return undefined;
  };
  return kept.whileSafe(() => sayIfInterrupted(`Nothing was posted. Your text is saved in ${kept.path}`, approve()));
}

async function write(to: Conversation, catchUp: CatchUp, { seed, prefersSeed }: Source): Promise<KeptText> {
  const unsent = KeptText.unsentIn(to);
  if (unsent)
    advise(`${prefersSeed ? 'Your earlier text stays in' : 'Going on with your unsent reply,'} ${unsent.path}`);
  const kept = unsent && !prefersSeed ? unsent : KeptText.fresh();
  const draft = kept === unsent ? '' : await seed(catchUp.sawNewIteration);
  // The editor will cover the question.
  await askLine(`Press Enter to write to ${nameOf(to)}. `);
  kept.markUnsent(to);
  await kept.whileSafe(() => kept.edit(draft && `${draft}\n`));
  return kept;
}
