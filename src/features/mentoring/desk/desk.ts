import { errnoOf, XrError } from '../../../base/errors.ts';
import { explainError } from '../../../base/system/disk-faults.ts';
import { type Diversion, withDiversion } from '../../../base/terminal/diversion.ts';
import type { FullScreen } from '../../../base/terminal/full-screen.ts';
import type { NextOptions } from '../next/find-next.ts';
import { type DeskState, initialState, type Message, type Page, type Visit } from './state.ts';
import type { Visitor } from './visitor.ts';

/** Where a page stood when it was last drawn. */
export interface Extent {
  top: number;
  height: number;
  rowCount: number;
  /** The rows at which a point is marked. */
  marks: number[];
}

/** Holds the state, and runs the mentor's actions with their output and their questions on the screen. */
export class Desk {
  state: DeskState;
  extents: Partial<Record<Page, Extent>> = {};
  /** At work on the student in view, and on the one after. */
  visitor?: Visitor;
  ahead?: Visitor;
  /** Resolves when a change to the draft is done. A key that needs the draft waits for that. */
  drafting?: Promise<unknown>;
  isTiming = false;
  hasLeft = false;
  /** The turns that the mentor has answered or passed on, which a list may still show for a moment. */
  readonly dealtWith = new Set<string>();
  /** What has changed on the site. It is printed when the desk closes. */
  readonly log: string[] = [];
  onChange = (): void => {};
  onLeave = (_error?: unknown): void => {};
  /** Set while an action waits for something that Esc may give up on. */
  stopWaiting?: () => void;
  private reply?: (answer: string) => void;
  private running?: { mustFinish: boolean; leavesAfter?: boolean };

  constructor(
    readonly screen: Pick<FullScreen, 'size' | 'handOver' | 'suspend' | 'repaint'>,
    readonly options: NextOptions,
  ) {
    this.state = initialState(screen.size);
  }

  update(changes: Partial<DeskState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  updateVisit(changes: Partial<Visit>): void {
    this.visitor?.update(changes);
  }

  tell(text: string, tone: Message['tone'] = 'advice'): void {
    this.update({ messages: [...this.state.messages, { tone, text }] });
  }

  /** Runs one of the mentor's actions. An expected failure is a line on the screen. */
  async perform<Outcome>(
    label: string,
    action: () => Promise<Outcome>,
    { mustFinish = false } = {},
  ): Promise<Outcome | undefined> {
    let outcome: Outcome | undefined;
    const running: Desk['running'] = { mustFinish };
    const said: Message[] = [];
    this.running = running;
    this.update({ busy: label });
    try {
      outcome = await withDiversion(this.diversionFor(label, said), action);
    } catch (error) {
      if (!(error instanceof XrError) && !errnoOf(error)) throw error;
      said.push({ tone: 'error', text: explainError(error) });
    }
    this.running = undefined;
    this.log.push(
      ...said
        .filter(({ tone, text }) => mustFinish && (tone === 'result' || text.includes('is saved in')))
        .map(({ text }) => text),
    );
    this.update({ busy: undefined, messages: [...this.state.messages, ...said] });
    if (running.leavesAfter && !said.some(({ tone }) => tone === 'error')) this.onLeave();
    return outcome;
  }

  /** A write to the site is not cut short. */
  leave(): void {
    if (this.running?.mustFinish) this.running.leavesAfter = true;
    else this.onLeave();
  }

  /** Shows a question until a key has answered it. */
  ask(text: string, choices?: Record<string, string>, said: Message[] = []): Promise<string> {
    if (this.reply || this.running?.leavesAfter) return Promise.resolve('');
    const results = said.filter(({ tone }) => tone === 'result').map((message) => message.text);
    const notes = said.filter(({ tone }) => tone !== 'result');
    const question = { text: text.trim(), choices, typed: '', sheet: results.join('\n').replace(/^\n+/, ''), notes };
    this.update({ question, showsHelp: false, scroll: { ...this.state.scroll, Sheet: 0 } });
    return new Promise((resolve) => {
      this.reply = resolve;
    });
  }

  answer(text: string): void {
    const { reply } = this;
    this.reply = undefined;
    this.update({ question: undefined });
    reply?.(text);
  }

  private diversionFor(label: string, said: Message[]): Diversion {
    const { running } = this;
    return {
      say: (tone, text) => said.push({ tone, text }),
      progress: (text) => this.running === running && this.update({ busy: text || label }),
      ask: (question, choices) => this.ask(question, choices, said.splice(0)),
      handOver: (run) => this.screen.handOver(run),
    };
  }
}
