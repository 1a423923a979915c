import { setTimeout as sleep } from 'node:timers/promises';
import { unableError, type XrError } from '../../base/errors.ts';
import { advise, clearProgress, progress } from '../../base/terminal/output.ts';
import type { HttpResponse } from './transport.ts';

const WINDOW_SECONDS = 60;
const MAX_WAIT_SECONDS = 300;
const MAX_FRUITLESS_WAITS = 5;

/** How long a 429 asks for. `Retry-After` holds seconds or a date; without it, the site's window is a minute. */
export function secondsToWait({ headers }: Pick<HttpResponse, 'headers'>): number {
  const value = headers['retry-after']?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(value)) return Math.max(1, Math.ceil(Number(value)));
  // Measured on the server's clock, which need not agree with this machine's.
  const seconds = (Date.parse(value) - (Date.parse(headers.date ?? '') || Date.now())) / 1000;
  return Number.isNaN(seconds) ? WINDOW_SECONDS : Math.max(1, Math.ceil(seconds));
}

export function stillLimited(seconds: number): XrError {
  return unableError('rate_limited', `Exercism's rate limit has not lifted. Try again in ${seconds} s or later.`);
}

/** Makes all refused requests share one wait and one countdown. */
export class RateLimit {
  private waiting?: Promise<void>;
  private fruitlessWaits = 0;

  constructor(
    private readonly signal: AbortSignal,
    /** Whether the mentor is waiting, and so has to be told. */
    private readonly isAwaited: () => boolean,
  ) {}

  /** Resolves when requests may be sent. */
  async isOpen(): Promise<void> {
    await this.waiting;
  }

  noteSuccess(): void {
    this.fruitlessWaits = 0;
  }

  waitOut(refusal: HttpResponse): Promise<void> {
    this.waiting ??= this.countDown(secondsToWait(refusal)).finally(() => {
      this.waiting = undefined;
    });
    return this.waiting;
  }

  private async countDown(seconds: number): Promise<void> {
    this.fruitlessWaits += 1;
    if (seconds > MAX_WAIT_SECONDS || this.fruitlessWaits > MAX_FRUITLESS_WAITS) throw stillLimited(seconds);
    const end = Date.now() + seconds * 1000;
    let isTold = false;
    for (let left = seconds * 1000; left > 0; left = end - Date.now()) {
      if (this.isAwaited()) {
        if (!isTold) advise(`Exercism's rate limit is reached: waiting ${Math.ceil(left / 1000)} s.`);
        isTold = true;
        progress(`Continuing in ${Math.ceil(left / 1000)} s, when the rate limit lifts (Ctrl-C gives up)`);
      }
      await sleep(Math.min(left, 1000), undefined, { signal: this.signal });
    }
    if (isTold) clearProgress();
  }
}
