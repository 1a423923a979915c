import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { errnoOf, unableError, XrError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { canPrompt } from '../../base/terminal/prompt.ts';
import { countRequest, hasRoomAhead } from './allowance.ts';
import { CHECK_THE_ADDRESS, explainConnection, HOW_TO_SET_A_TOKEN } from './api-errors.ts';
import { RateLimit, secondsToWait, stillLimited } from './rate-limit.ts';
import { type HttpResponse, requestOnce, type WriteRequest } from './transport.ts';

const EXERCISM_ORIGINS = ['https://exercism.org', 'https://api.exercism.org'];
const REDIRECTS = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 5;
const LOOK_FOR_ROOM_EVERY_MS = 50;

export interface RetryPolicy {
  timeoutMs: number;
  /** One pause before each further try. */
  retryPausesMs: number[];
  /** With `false`, a 429 is an error at once. */
  waitsForRateLimit?: boolean;
}

const DEFAULT_RETRY_POLICY: RetryPolicy = { timeoutMs: 60_000, retryPausesMs: [200, 600, 1800] };

export function mayReceiveToken(url: URL, api: string): boolean {
  return [new URL(api).origin, ...EXERCISM_ORIGINS].includes(url.origin);
}

export function requireToken(): string {
  const token = setting('token');
  if (token) return token;
  throw unableError('no_token', `xr needs your Exercism API token. ${HOW_TO_SET_A_TOKEN}`);
}

/** A client with the mentor's token. If there is none yet, a terminal asks for it. */
export async function openClient(): Promise<ApiClient> {
  if (!setting('token') && canPrompt()) {
    const { askForToken } = await import('./first-token.ts');
    await askForToken((token) => new ApiClient(token));
  }
  return new ApiClient(requireToken());
}

/** Requests that wait out the rate limit. A GET also follows redirects, and tries again after a passing fault. */
export class ApiClient {
  /** Called whenever a request has left, and there is nothing to do but wait. */
  onSent?: () => void;
  /** While nobody waits for it, the client is silent and leaves part of each limit unused. */
  isAhead = false;
  private readonly api = setting('api');
  private readonly stop = new AbortController();
  private readonly rateLimit = new RateLimit(this.stop.signal, () => !this.isAhead);

  constructor(
    private readonly token: string | undefined,
    private readonly patience: RetryPolicy = DEFAULT_RETRY_POLICY,
  ) {
    setMaxListeners(0, this.stop.signal);
  }

  endpoint(path: string): URL {
    return new URL(`${this.api}/${path}`);
  }

  /** An address among the routes of the site's own pages, which lie beside the official client's. */
  siteEndpoint(path: string, query: Record<string, string | undefined> = {}): URL {
    const url = new URL(`${this.api.replace(/\/v1$/, '')}/v2/${path}`);
    for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
    return url;
  }

  async get(start: URL): Promise<HttpResponse> {
    let url = start;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const reply = await this.exchange(url, this.patience.retryPausesMs);
      const { location } = reply.headers;
      if (!REDIRECTS.includes(reply.status) || !location) return reply;
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      // Never from https to http, where anyone on the way could change the code that is about to run.
      if (!next || !['https:', url.protocol].includes(next.protocol)) break;
      url = next;
    }
    throw unableError(
      'unexpected_reply',
      `${start.host} redirects in a circle or to an unsafe address. ${CHECK_THE_ADDRESS}`,
    );
  }

  /** Repeats only after a 429, which the site gives before it does anything. After any other fault it may have acted. */
  write(url: URL, write: WriteRequest): Promise<HttpResponse> {
    return this.exchange(url, [], write);
  }

  /** Ends the requests and waits that are still under way. */
  close(): void {
    this.stop.abort();
  }

  private async exchange(url: URL, retryPausesMs: number[], write?: WriteRequest): Promise<HttpResponse> {
    const { signal } = this.stop;
    const token = mayReceiveToken(url, this.api) ? this.token : undefined;
    const options = { token, signal, write, timeoutMs: this.patience.timeoutMs, onSent: this.onSent };
    const pauses = [...retryPausesMs];
    for (;;) {
      await this.rateLimit.isOpen();
      while (this.isAhead && !hasRoomAhead(url)) await sleep(LOOK_FOR_ROOM_EVERY_MS, undefined, { signal });
      countRequest(url);
      const reply = await requestOnce(url, options).catch((error) => {
        if (error instanceof XrError || signal.aborted) throw error;
        if (pauses.length === 0 || errnoOf(error) === 'XR_TIMEOUT') throw explainConnection(error, url);
      });
      if (reply?.status === 429) {
        if (this.patience.waitsForRateLimit === false) throw stillLimited(secondsToWait(reply));
        await this.rateLimit.waitOut(reply);
      } else if (reply && (reply.status < 500 || pauses.length === 0)) {
        this.rateLimit.noteSuccess();
        return reply;
      } else {
        await sleep(pauses.shift(), undefined, { signal });
      }
    }
  }
}
