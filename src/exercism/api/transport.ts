import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { MAX_FILE_MEGABYTES, MEGABYTE, tooLarge } from './limits.ts';
import { proxyAgent } from './proxy.ts';

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface RequestOptions {
  token?: string;
  signal: AbortSignal;
  /** For the whole exchange, so that a reply that trickles cannot hold xr either. */
  timeoutMs: number;
  onSent?(): void;
}

/** One GET, without redirects or retries. */
export async function requestOnce(url: URL, { token, signal, timeoutMs, onSent }: RequestOptions): Promise<Reply> {
  // Importing these as modules would, in newer releases of Node, load its fetch too: tens of milliseconds.
  const { get } = url.protocol === 'https:' ? process.getBuiltinModule('https') : process.getBuiltinModule('http');
  const agent = await proxyAgent(url);
  const headers = { 'User-Agent': 'xr', ...(token && { Authorization: `Bearer ${token}` }) };
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Reply>((resolve, reject) => {
    const request = get(url, { agent, headers, signal }, (response) => readReply(url, response).then(resolve, reject));
    request.on('error', reject).on('finish', () => onSent?.());
    timer = setTimeout(() => {
      reject(Object.assign(new Error(`no reply within ${timeoutMs / 1000} s`), { code: 'XR_TIMEOUT' }));
      request.destroy();
    }, timeoutMs);
  }).finally(() => clearTimeout(timer));
}

async function readReply(url: URL, response: IncomingMessage): Promise<Reply> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_FILE_MEGABYTES * MEGABYTE) throw tooLarge(url.pathname, `${MAX_FILE_MEGABYTES} MB for one file`);
    chunks.push(chunk);
  }
  return { status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) };
}
