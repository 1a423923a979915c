import type { RequestOptions } from 'node:https';
import { checkServerIdentity } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';

/** What a request needs to go through a proxy. */
export function proxiedRequestOptions(proxy: URL, url: URL): RequestOptions {
  if (url.protocol === 'http:') return { agent: new HttpProxyAgent(proxy) };
  const host = url.hostname.replace(/^\[|\]$/g, '');
  return {
    agent: new HttpsProxyAgent(proxy),
    // The agent does not pass an IP address on, so Node would check the certificate against another name.
    checkServerIdentity: (_name, certificate) => checkServerIdentity(host, certificate),
  };
}
