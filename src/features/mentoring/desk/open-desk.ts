import { divertTo } from '../../../base/terminal/diversion.ts';
import { FullScreen } from '../../../base/terminal/full-screen.ts';
import { clearProgress, print } from '../../../base/terminal/output.ts';
import type { Conversation } from '../../../exercism/mentoring/conversation.ts';
import type { NextOptions } from '../next/find-next.ts';
import { openList, visit } from './actions/students.ts';
import { Desk } from './desk.ts';
import { paste, press } from './press.ts';
import { modeOf } from './state.ts';
import { drawFrame } from './views/frame.tsx';

// Ages and a lock's time left are told in minutes.
const CLOCK_MS = 10_000;
// Enough to mark notifications as read. No other work is worth waiting for.
const GRACE_MS = 1500;

/** The full-screen `xr next`. Without a first student it opens on the list. It resolves when the mentor leaves. */
export async function openDesk(first: Conversation | undefined, options: NextOptions): Promise<void> {
  clearProgress();
  let desk: Desk | undefined;
  let drawnQuestion: unknown;
  const screen = new FullScreen({
    onKey(key) {
      // A key that was pressed before a question was on the screen is no answer to it.
      const isEarly = desk && modeOf(desk.state) === 'question' && desk.state.question !== drawnQuestion;
      if (desk && (!isEarly || key === 'ctrl-c')) press(desk, key).catch(desk.onLeave);
    },
    onPaste: (text) => desk && paste(desk, text),
    onInvalid: () => desk?.update({ size: screen.size }),
    onEnd() {
      divertTo(undefined);
      for (const line of desk?.log ?? []) print(line);
    },
  });
  const opened = new Desk(screen, options);
  desk = opened;
  opened.onChange = oneAtATime(
    async () => {
      const { state } = opened;
      const { rows, extents } = await drawFrame(state);
      opened.extents = extents;
      drawnQuestion = state.question;
      screen.paint(rows);
    },
    (error) => opened.onLeave(error),
  );
  divertTo({
    say: (tone, text) => opened.tell(text, tone),
    progress: () => {},
    ask: (question, choices) => opened.ask(question, choices),
    handOver: (run) => screen.handOver(run),
  });
  const clock = setInterval(opened.onChange, CLOCK_MS);
  try {
    await new Promise<void>((resolve, reject) => {
      opened.onLeave = (error) => {
        opened.hasLeft = true;
        if (error) reject(error);
        else resolve();
      };
      if (first) visit(opened, first);
      else openList(opened);
    });
  } finally {
    clearInterval(clock);
    screen.end();
    opened.visitor?.cancel();
    opened.ahead?.cancel();
    setTimeout(() => process.exit(), opened.state.busy ? 0 : GRACE_MS).unref();
  }
}

/** However often the result is called, `work` runs once at a time, and once more after the last call. */
function oneAtATime(work: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let isDue = false;
  let last = Promise.resolve();
  const run = async (): Promise<void> => {
    // Keys that arrived together are drawn together.
    await new Promise(setImmediate);
    isDue = false;
    await work();
  };
  return () => {
    if (!isDue) last = last.then(run).catch(onError);
    isDue = true;
  };
}
