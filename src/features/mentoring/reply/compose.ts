import { findEditor } from '../../../base/programs/editor.ts';
import { sayIfInterrupted } from '../../../base/terminal/interrupt.ts';
import { advise, print } from '../../../base/terminal/output.ts';
import { askLine, confirm } from '../../../base/terminal/prompt.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { checkLength } from '../../../exercism/mentoring/post-size.ts';
import type { Draft } from '../../review/draft.ts';
import { nameOf, renderHeading, renderQuoted } from '../display.ts';
import type { Briefing } from './briefing.ts';
import { KeptText } from './kept-text.ts';

/** Where a reply's text comes from. */
export interface Source {
  /** From `--file`. It is not edited. */
  given?: KeptText;
  /** The given text needs no question. */
  yes?: boolean;
  /** The draft that the mentor has before them. The editor starts with it, unless there is an unsent reply. */
  draft?: Draft;
  /** The mentor has just worked on that draft, so it wins over an unsent reply. */
  prefersDraft?: boolean;
  /** Makes a draft, if there is none or it is about an earlier iteration. */
  redraft(): Promise<Draft | undefined>;
  /** Called before the editor opens. From then on, the unsent reply is the mentor's latest. */
  onWriting?(): void;
}

export interface Composed {
  kept: KeptText;
  /** Exactly what the mentor has approved, or blank if they left the reply empty. */
  text: string;
  /** What it started as, if that is known. */
  draft?: Draft;
}

/** The reply, once the mentor has seen the question, seen the text and said yes. Otherwise undefined. */
export async function compose(to: Conversation, briefing: Briefing, source: Source): Promise<Composed | undefined> {
  const { given, yes } = source;
  // Before a lock is spent on a reply that cannot be written.
  if (!given) findEditor();
  const unsent = given ?? KeptText.unsentIn(to);
  given?.markUnsent(to);
  if (!(await (unsent ? unsent.namedInErrors(() => briefing.run()) : briefing.run()))) {
    advise('Nothing was locked or posted.');
    return undefined;
  }
  if (given && yes) return { kept: given, text: given.read() };
  const { kept, draft } = given ? { kept: given, draft: undefined } : await write(to, briefing, source);
  if (!kept.read().trim()) {
    advise('The reply is empty, so nothing was posted.');
    return { kept, text: '' };
  }
  const approve = async (): Promise<Composed | undefined> => {
    if (!given) await briefing.run();
    const text = kept.read();
    checkLength(text);
    print(`${renderHeading('Your reply')}\n${await renderQuoted(text)}\n`);
    if (briefing.sawNewIteration) advise('Mind the newer iteration above.');
    if (await confirm(`Post this to ${nameOf(to)}?`)) return { kept, text, draft };
    advise(`Nothing was posted. The next reply goes on with your text, which is saved in ${kept.path}`);
    return undefined;
  };
  return kept.namedInErrors(() =>
    sayIfInterrupted(`Nothing was posted. Your text is saved in ${kept.path}`, approve()),
  );
}

async function write(to: Conversation, briefing: Briefing, source: Source): Promise<Omit<Composed, 'text'>> {
  const { prefersDraft } = source;
  const unsent = KeptText.unsentIn(to);
  const isStale = briefing.sawNewIteration;
  const resumed = isStale || prefersDraft ? undefined : unsent;
  if (unsent) advise(`${resumed ? 'Going on with your unsent reply,' : 'Your earlier text stays in'} ${unsent.path}`);
  let draft = isStale || !(resumed || source.draft) ? await source.redraft() : source.draft;
  const earlier = isStale ? (prefersDraft ? source.draft?.text : unsent?.read()) : undefined;
  if (draft && earlier) {
    advise('That was about an earlier iteration, so this is a new draft, with your own words in it.');
    draft = await (await import('../../review/history/reuse.ts')).withWordsFrom(draft, earlier);
  }
  const kept = resumed ?? KeptText.fresh();
  const seed = draft?.text ?? earlier;
  // The editor will cover the question.
  await askLine(`Press Enter to write to ${nameOf(to)}. `);
  source.onWriting?.();
  kept.markUnsent(to, briefing.iteration);
  await kept.namedInErrors(() => kept.edit(seed ? `${seed}\n` : ''));
  return { kept, draft };
}
