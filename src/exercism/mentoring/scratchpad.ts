import { usageError } from '../../base/errors.ts';
import { errorTypeOf } from '../api/api-errors.ts';
import type { ApiClient } from '../api/client.ts';
import { contentOf, SITE } from '../api/site-routes.ts';
import type { HttpResponse } from '../api/transport.ts';

/** The mentor's private page on an exercise, which the site shows beside each request and discussion. */
export class Scratchpad {
  private readonly url: URL;

  constructor(
    private readonly client: ApiClient,
    private readonly track: string,
    private readonly exercise: string,
  ) {
    const page = [track, exercise].map(encodeURIComponent).join(':');
    this.url = client.siteEndpoint(`scratchpad/mentoring:exercise/${page}`);
  }

  /** Undefined for a page that was never written. */
  async read(): Promise<string | undefined> {
    return this.textIn(await this.client.get(this.url), 'get');
  }

  /** Replaces the whole page. */
  async write(text: string): Promise<void> {
    const json = { scratchpad_page: { content_markdown: text } };
    this.textIn(await this.client.write(this.url, { method: 'PATCH', json }), 'write');
  }

  private textIn(reply: HttpResponse, verb: string): string | undefined {
    if (errorTypeOf(reply) === 'scratchpad_page_not_found') {
      const problem = `Exercism has no exercise ${this.track}/${this.exercise}, and only exercises have a scratchpad.`;
      throw usageError('scratchpad_page_not_found', `${problem} Name one as TRACK/EXERCISE, such as rust/luhn.`);
    }
    const page = contentOf(reply, { what: 'the scratchpad', verb, page: `${SITE}/mentoring/inbox` }).at(
      'scratchpad_page',
    );
    const text = page.at('content_markdown');
    return page.isNull() || text.isNull() ? undefined : text.text();
  }
}
