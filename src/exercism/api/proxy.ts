import type { RequestOptions } from 'node:https';
import { getProxyForUrl } from 'proxy-from-env';
import { unableError } from '../../base/errors.ts';

/** The proxy that the environment names for an address, if any. */
export function proxyFor(url: URL): URL | undefined {
  const proxy = getProxyForUrl(url.href);
  if (!proxy) return undefined;
  // Given no scheme, the library assumes the address's own. curl and the official client assume http.
  const bare = proxy.replace(/^https:\/\//, '');
  const isBare = Object.entries(process.env).some(([name, value]) => /_proxy$/i.test(name) && value === bare);
  const address = isBare && bare !== proxy ? `http://${bare}` : proxy;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  const fix = 'Correct HTTPS_PROXY, HTTP_PROXY or ALL_PROXY, or add the host to NO_PROXY.';
  throw unableError('network', `The proxy for ${url.host} is not an http:// or https:// address. ${fix}`);
}

/** The libraries are loaded only for those who have a proxy. */
export async function proxyOptions(url: URL): Promise<RequestOptions> {
  const proxy = proxyFor(url);
  return proxy ? (await import('./proxy-agents.ts')).proxiedRequestOptions(proxy, url) : {};
}
