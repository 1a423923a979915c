import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import { onExit } from '../system/cleanup.ts';

// The second screen, no cursor, no wrapping of a row that is too wide, and pasted text marked as such.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const LEAVE = '\x1b[0m\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';
const ESCAPE_TIMEOUT_MS = 40;
const ENDINGS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtExceptionMonitor'];

export interface ScreenEvents {
  /** A printable character as it is, else a name such as `enter`, `pageup`, `shift-tab` or `ctrl-d`. */
  onKey(key: string): void;
  /** Pasted text never counts as keys. */
  onPaste(text: string): void;
  /** The screen is blank or has another size, and needs painting. */
  onInvalid(): void;
  /** xr is ending, and the terminal is as it was. */
  onEnd(): void;
}

/** The whole terminal, which is given back however xr ends. */
export class FullScreen {
  private painted: string[] = [];
  private pasted?: string;
  private isOpen = false;
  private hasEnded = false;

  constructor(private readonly events: ScreenEvents) {
    emitKeypressEvents(process.stdin, { escapeCodeTimeout: ESCAPE_TIMEOUT_MS } as unknown as Interface);
    // Before all others, so that last words and a crash's report land on the screen that stays.
    for (const ending of ENDINGS) process.prependListener(ending as NodeJS.Signals, this.end);
    process.on('SIGQUIT', this.interrupt);
    onExit(this.end);
    this.open();
  }

  get size(): { columns: number; rows: number } {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  /** Writes only the rows that have changed, as one update. */
  paint(rows: string[]): void {
    if (!this.isOpen) return;
    const changes = rows.map((row, index) =>
      row === this.painted[index] ? '' : `\x1b[${index + 1}H\x1b[2K${row}\x1b[0m`,
    );
    this.painted = rows;
    if (changes.some(Boolean)) process.stdout.write(`\x1b[?2026h${changes.join('')}\x1b[?2026l`);
  }

  async handOver<Result>(run: () => Promise<Result>): Promise<Result> {
    this.close();
    try {
      return await run();
    } finally {
      this.open();
    }
  }

  /** What Ctrl-Z does in a terminal that is not raw. It returns when the shell has resumed xr. */
  suspend(): void {
    if (process.platform === 'win32') return;
    this.close();
    // The whole job, or a wrapper such as npx would keep the shell waiting.
    process.kill(0, 'SIGTSTP');
    this.open();
  }

  readonly repaint = (): void => {
    this.painted = [];
    if (this.isOpen) process.stdout.write('\x1b[2J');
    this.events.onInvalid();
  };

  readonly end = (): void => {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.close();
    this.events.onEnd();
  };

  private readonly interrupt = (): void => void process.emit('SIGINT');

  private open(): void {
    if (this.hasEnded) return;
    this.isOpen = true;
    process.stdin.setRawMode(true).on('keypress', this.onKeypress).resume();
    process.stdout.on('resize', this.repaint).write(ENTER);
    // A resize goes unnoticed while another job has the terminal.
    if (process.platform !== 'win32') process.kill(process.pid, 'SIGWINCH');
    this.repaint();
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    // After a hang-up there is no terminal left to restore.
    const ignore = (): void => {};
    process.stdin.off('keypress', this.onKeypress).pause().on('error', ignore).setRawMode(false).off('error', ignore);
    process.stdout.off('resize', this.repaint).write(LEAVE);
  }

  private readonly onKeypress = (_: unknown, key: Key): void => {
    if (key.name === 'paste-start') this.pasted = '';
    else if (this.pasted === undefined || key.sequence === '\x03')
      for (const name of namesOf(key)) this.events.onKey(name);
    else if (key.name !== 'paste-end') this.pasted += key.sequence ?? '';
    else {
      this.events.onPaste(this.pasted);
      this.pasted = undefined;
    }
  };
}

function namesOf({ name = '', sequence = '', ctrl, shift }: Key): string[] {
  if (sequence === ' ') return ['space'];
  if (/^\P{C}$/u.test(sequence)) return [sequence];
  // Esc and a key that followed it quickly look the same as that key with Alt.
  if (/^\x1b\P{C}$/u.test(sequence)) return ['escape', ...namesOf({ sequence: sequence.slice(1) })];
  if (/^\x1b+$/.test(sequence)) return [...sequence].map(() => 'escape');
  if (name === 'return') return ['enter'];
  return [ctrl ? `ctrl-${name}` : shift ? `shift-${name}` : name];
}
