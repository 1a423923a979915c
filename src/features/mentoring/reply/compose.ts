import { findEditor } from '../../../base/programs/editor.ts';
import { sayIfInterrupted } from '../../../base/terminal/interrupt.ts';
import { advise, print } from '../../../base/terminal/output.ts';
import { askLine, confirmOr } from '../../../base/terminal/prompt.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import { checkLength } from '../../../exercism/mentoring/post-size.ts';
import type { Draft } from '../../review/draft.ts';
import { nameOf, renderHeading, renderQuoted } from '../display.ts';
import { isFollowUp, notesOn } from '../follow-up.ts';
import type { Briefing } from './briefing.ts';
import { contextOf } from './context.ts';
import { KeptText } from './kept-text.ts';

/** Where a reply's text comes from. */
export interface Source {
  /** From `--file`. It is not edited. */
  given?: KeptText;
  /** The given text needs no question. */
  yes?: boolean;
  /** The draft that the mentor has before them. The reply starts as that, unless there is an unsent one. */
  draft?: Draft;
  /** The mentor has just worked on that draft, so it wins over an unsent reply. */
  prefersDraft?: boolean;
  /** The text is shown for approval as it is. */
  skipsEditor?: boolean;
  /** Makes a draft, if there is none or it is about an earlier iteration. */
  redraft(isFollowUp: boolean): Promise<Draft | undefined>;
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
  const { given, yes, skipsEditor } = source;
  const opensEditor = !given && !skipsEditor;
  // Before a lock is spent on a reply that cannot be written.
  if (opensEditor) findEditor();
  const unsent = given ?? KeptText.unsentIn(to);
  given?.markUnsent(to);
  const brief = (): Promise<boolean> => briefing.run({ beforeWriting: opensEditor });
  if (!(await (unsent ? unsent.namedInErrors(brief) : brief()))) {
    advise('Nothing was locked or posted.');
    return undefined;
  }
  if (given && yes) return { kept: given, text: given.read() };
  const start = given ? { kept: given, text: given.read() } : await startingPoint(to, briefing, source);
  // The editor will cover it.
  if (opensEditor && briefing.hasShownNews) await askLine(`Press Enter to write to ${nameOf(to)}. `);
  return start.kept.namedInErrors(() => approve(to, briefing, source, start));
}

/** A draft is written to its file only once the mentor edits or approves it, so that a glance leaves nothing behind. */
async function approve(
  to: Conversation,
  briefing: Briefing,
  source: Source,
  start: Composed,
): Promise<Composed | undefined> {
  const { kept, draft } = start;
  let { text } = start;
  for (let edits = !source.given && (!source.skipsEditor || !text.trim()); ; edits = true) {
    if (edits) {
      source.onWriting?.();
      kept.markUnsent(to, briefing.iteration);
      await kept.edit(text, await contextOf(briefing.posts, await briefing.solutionId()));
      text = kept.read();
    }
    if (!text.trim()) {
      advise('The reply is empty, so nothing was posted.');
      return { kept, text: '' };
    }
    const saved = kept.read() ? ` Your text is saved in ${kept.path}` : '';
    const answer = await sayIfInterrupted(
      `Nothing was posted.${saved}`,
      ask(to, briefing, text, { looksAgain: edits, mayEdit: !source.given }),
    );
    if (answer === 'e') continue;
    if (answer === 'n') {
      advise(`Nothing was posted.${saved && ` The next reply goes on with your text, which is saved in ${kept.path}`}`);
      return undefined;
    }
    if (!saved) {
      kept.write(text);
      kept.markUnsent(to, briefing.iteration);
    }
    return { kept, text, draft };
  }
}

async function ask(
  to: Conversation,
  briefing: Briefing,
  text: string,
  { looksAgain, mayEdit }: { looksAgain: boolean; mayEdit: boolean },
): Promise<string> {
  if (looksAgain) await briefing.run();
  checkLength(text);
  print(`${renderHeading('Your reply')}\n${await renderQuoted(text)}\n`);
  if (briefing.sawNewIteration) advise('Mind the newer iteration above.');
  return confirmOr(`Post this to ${nameOf(to)}?`, mayEdit ? { e: 'edit' } : {});
}

/** The unsent reply, the draft, or after a newer iteration a new draft with the mentor's own words in it. */
async function startingPoint(to: Conversation, briefing: Briefing, source: Source): Promise<Composed> {
  const { prefersDraft } = source;
  const unsent = KeptText.unsentIn(to);
  const isStale = briefing.sawNewIteration;
  const resumed = isStale || prefersDraft ? undefined : unsent;
  if (unsent) advise(`${resumed ? 'Going on with your unsent reply,' : 'Your earlier text stays in'} ${unsent.path}`);
  if (resumed) return { kept: resumed, text: resumed.read(), draft: source.draft };
  let draft =
    isStale || !source.draft ? await source.redraft(!isStale && isFollowUp(to, briefing.posts)) : source.draft;
  const earlier = isStale ? (prefersDraft ? source.draft?.text : unsent?.read()) : undefined;
  if (draft && earlier) {
    advise('That was about an earlier iteration, so this is a new draft, with your own words in it.');
    draft = await (await import('../../review/history/reuse.ts')).withWordsFrom(draft, earlier);
  }
  if (draft && draft !== source.draft) for (const note of notesOn(draft)) advise(note);
  return { kept: KeptText.fresh(), text: draft?.text ?? earlier ?? '', draft };
}
