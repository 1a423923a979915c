import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { MEGABYTE } from '../../base/system/units.ts';
import { MAX_FILE_MEGABYTES, tooLarge } from './limits.ts';
import { proxyOptions } from './proxy.ts';
import { userAgent } from './user-agent.ts';

export interface HttpResponse {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** A request that changes something on the site. */
export interface WriteRequest {
  method: 'POST' | 'PATCH';
  json?: object;
}

export interface RequestOptions {
  token?: string;
  signal: AbortSignal;
  /** For the whole exchange, so that a reply that trickles cannot hold xr either. */
  timeoutMs: number;
  write?: WriteRequest;
  onSent?(): void;
}

export function isFileAddress({ pathname }: URL): boolean {
  return /\/solutions\/[^/]+\/files\//.test(pathname);
}

/** One request, without redirects, retries or cookies. */
export async function requestOnce(url: URL, options: RequestOptions): Promise<HttpResponse> {
  const { token, signal, timeoutMs, write, onSent } = options;
  // Importing these as modules would, in newer releases of Node, load its fetch too: tens of milliseconds.
  const http = url.protocol === 'https:' ? process.getBuiltinModule('https') : process.getBuiltinModule('http');
  const headers = {
    'User-Agent': userAgent(),
    ...(!isFileAddress(url) && { Accept: 'application/json' }),
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(write && { 'Content-Type': 'application/json' }),
  };
  // A write gets a connection of its own: on one that has gone stale, xr could not tell whether it had arrived.
  const settings = { ...(write && { method: write.method, agent: false }), ...(await proxyOptions(url)) };
  let timer: NodeJS.Timeout | undefined;
  return new Promise<HttpResponse>((resolve, reject) => {
    const request = http.request(url, { ...settings, headers, signal }, (response) =>
      readReply(url, response).then(resolve, reject),
    );
    request.on('error', reject).on('finish', () => onSent?.());
    request.end(write && JSON.stringify(write.json ?? {}));
    timer = setTimeout(() => {
      reject(Object.assign(new Error(`no reply within ${timeoutMs / 1000} s`), { code: 'XR_TIMEOUT' }));
      request.destroy();
    }, timeoutMs);
  }).finally(() => clearTimeout(timer));
}

async function readReply(url: URL, response: IncomingMessage): Promise<HttpResponse> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_FILE_MEGABYTES * MEGABYTE) throw tooLarge(url.pathname, `${MAX_FILE_MEGABYTES} MB for one file`);
    chunks.push(chunk);
  }
  return { status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) };
}
