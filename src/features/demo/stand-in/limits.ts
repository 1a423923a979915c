import type { Answer, Route } from './route.ts';
import type { Site } from './site.ts';

const MINUTE_MS = 60_000;
const REQUESTS = 60;
const DOWNLOADS = 20;
const WRITES = 5;

/** The site's rate limits. Each refuses before anything is done. */
export class RateLimits {
  private window = { end: 0, used: 0 };
  private readonly counts = new Map<string, number>();

  constructor(private readonly site: Site) {}

  refusalOf(route: Route, line: string): Answer | undefined {
    if (!this.site.isLimited || route.isPublic) return undefined;
    const now = this.site.now();
    if (now >= this.window.end) this.window = { end: now + MINUTE_MS, used: 0 };
    if (++this.window.used > REQUESTS) return { status: 429 };

    const key = `${Math.floor(now / MINUTE_MS)} ${route.pattern}`;
    const used = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, used);
    const isOver = line.startsWith('GET') ? line.startsWith('GET /v1/solutions/') && used > DOWNLOADS : used > WRITES;
    const seconds = Math.ceil((MINUTE_MS - (now % MINUTE_MS)) / 1000);
    return isOver ? { status: 429, text: 'Retry later\n', headers: { 'Retry-After': String(seconds) } } : undefined;
  }
}
