import { Marked, type Tokens } from 'marked';
import { usageError } from '../../base/errors.ts';

/** The size of each of the site's two columns, for a text and for its HTML. */
export const MAX_POST_BYTES = 65_535;

// As the site renders a post: no link for a bare address, and further attributes on links, headings and code.
const SITE_MARKDOWN = new Marked({ tokenizer: { url: (): Tokens.Link | undefined => undefined } });
const ADDITIONS: [RegExp, string][] = [
  [/<a href=/g, '<a target="_blank" rel="noreferrer" href='],
  [/<pre><code>/g, '<pre><code class="language-plain">'],
  [/<(h\d)>(.*)(?=<\/h)/g, '<$1 id="h-$2">$2'],
  [/<table>/g, '<div class="c-responsive-table-wrapper"></div><table>'],
  // Its sanitiser writes quotes as they are.
  [/&quot;|&#39;/g, '"'],
];

/** A close estimate of the bytes that a text takes on the site: the larger of itself and its HTML. */
export function storedBytes(text: string): number {
  const html = ADDITIONS.reduce(
    (rendered, [pattern, replacement]) => rendered.replace(pattern, replacement),
    SITE_MARKDOWN.parse(text, { async: false }),
  );
  return Math.max(Buffer.byteLength(text), Buffer.byteLength(html));
}

/** The site answers a longer post with a bare 500. */
export function checkLength(text: string): void {
  const own = Buffer.byteLength(text);
  const bytes = own > MAX_POST_BYTES ? own : storedBytes(text);
  if (bytes <= MAX_POST_BYTES) return;
  const size = bytes === own ? `${bytes} bytes` : `about ${bytes} bytes as HTML, which the site stores too`;
  throw usageError('reply_too_long', `The reply has ${size}, and a post holds ${MAX_POST_BYTES}. Shorten it.`);
}
