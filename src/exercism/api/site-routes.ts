import { unableError, XrError } from '../../base/errors.ts';
import { asObject } from '../../workspace/solution.ts';
import { explainReply } from './api-errors.ts';
import type { ApiClient } from './client.ts';
import type { HttpResponse } from './transport.ts';

export const SITE = 'https://exercism.org';

/** What a request to the routes of the site's own pages is for. They may change unannounced. */
export interface Purpose {
  /** As in "Could not get the queue". */
  what: string;
  verb?: string;
  /** Where the mentor can do the same in a browser. */
  page: string;
}

/** A part of a reply. Each way to read it refuses any other shape. */
export class JsonField {
  constructor(
    private readonly value: unknown,
    private readonly purpose: Purpose,
    private readonly path = '',
  ) {}

  /** The part at a path such as `student.handle`. */
  at(path: string): JsonField {
    const value = path.split('.').reduce((part: unknown, name) => asObject(part)[name], this.value);
    return new JsonField(value, this.purpose, this.path ? `${this.path}.${path}` : path);
  }

  /** For what xr can do without. */
  optional(): JsonField | undefined {
    return this.value === null || this.value === undefined ? undefined : this;
  }

  isNull(): boolean {
    return this.value === null;
  }

  isTrue(): boolean {
    return this.value === true;
  }

  flag(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.refuse();
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.refuse();
  }

  /** A uuid or slug, which is fit for an address and for a file's name. */
  id(): string {
    return isId(this.value) ? this.value : this.refuse();
  }

  time(): string {
    return Number.isNaN(Date.parse(this.text())) ? this.refuse() : this.text();
  }

  count(): number {
    return Number.isInteger(this.value) && Number(this.value) >= 0 ? Number(this.value) : this.refuse();
  }

  list(): JsonField[] {
    return Array.isArray(this.value)
      ? this.value.map((item) => new JsonField(item, this.purpose, this.path))
      : this.refuse();
  }

  refuse(): never {
    const { what, page } = this.purpose;
    const problem = `Exercism's reply about ${what} ${this.path ? `has no valid ${this.path}` : 'is not as xr expects'}`;
    throw unableError('unexpected_reply', `${problem}: the site may have changed. Open ${page} instead.`);
  }
}

export function isId(value: unknown): value is string {
  return typeof value === 'string' && /^[a-z0-9][\w-]{0,99}$/i.test(value);
}

/** The JSON of a success. Anything else is an error that names the page to open instead. */
export function contentOf(reply: HttpResponse, purpose: Purpose): JsonField {
  if (reply.status !== 200) throw explainRefusal(reply, purpose);
  try {
    return new JsonField(JSON.parse(reply.body.toString()), purpose);
  } catch {
    throw explainRefusal(reply, purpose);
  }
}

function explainRefusal(reply: HttpResponse, { what, verb, page }: Purpose): XrError {
  const { code, message, exitCode } = explainReply(reply, what, verb);
  return new XrError(code, `${message}\nOr open ${page} instead.`, exitCode);
}

/** The results of a paged list, each page asked for only when it is needed. */
export async function* resultsOf(client: ApiClient, list: URL, purpose: Purpose): AsyncGenerator<JsonField> {
  const seen = new Set<string>();
  for (let page = 1; ; page++) {
    const url = new URL(list);
    url.searchParams.set('page', String(page));
    const content = contentOf(await client.get(url), purpose);
    const pages = content.at('meta.total_pages').count();
    // A list that moves between two requests repeats a result on the next page.
    const fresh = content
      .at('results')
      .list()
      .filter((result) => !seen.has(result.at('uuid').id()));
    for (const result of fresh) seen.add(result.at('uuid').id());
    yield* fresh;
    if (page >= pages || fresh.length === 0) return;
  }
}
