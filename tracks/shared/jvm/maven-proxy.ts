import { unescape as percentDecode } from 'node:querystring';
import type { Context } from '../../../src/adapter/index.ts';

export interface MavenProxy {
  /** Maven's global settings, which those in `~/.m2/settings.xml` override. */
  settings: string;
  /** The same for a plain JVM. Empty if there is no proxy. */
  properties: string[];
  /** What the settings refer to, so that no password is written to a file. */
  env: Record<string, string>;
}

/** Maven ignores the usual proxy variables, so they are handed to it as settings. */
export function mavenProxy(variables: Context['env']): MavenProxy {
  const variable = (name: string): string | undefined => variables[name] || variables[name.toUpperCase()];
  const address = variable('https_proxy') || variable('all_proxy') || '';
  const url = URL.parse(address.includes('://') ? address : `http://${address}`);
  if (url?.protocol !== 'http:') return { settings: '<settings/>', properties: [], env: {} };

  const exempt = (variable('no_proxy') ?? '').split(/[\s,]+/).filter(Boolean);
  const domains = exempt.map((host) => host.replace(/^\*?\./, ''));
  const fields = {
    host: url.hostname,
    nonProxyHosts: domains.flatMap((domain) => [domain, `*.${domain}`]).join('|'),
    username: percentDecode(url.username),
    password: percentDecode(url.password),
  };
  const given = Object.entries(fields).filter(([, value]) => value);
  const elements = given.map(([name]) => `<${name}>\${env.${variableFor(name)}}</${name}>`).join('');
  const proxies = ['https', 'http'].map(
    (protocol) =>
      `<proxy><id>xr-${protocol}</id><protocol>${protocol}</protocol><port>${url.port || 80}</port>${elements}</proxy>`,
  );
  return {
    settings: `<settings><proxies>${proxies.join('')}</proxies></settings>`,
    properties: [
      ...['https', 'http'].flatMap((scheme) => [
        `-D${scheme}.proxyHost=${url.hostname}`,
        `-D${scheme}.proxyPort=${url.port || 80}`,
      ]),
      `-Dhttp.nonProxyHosts=${fields.nonProxyHosts}`,
      // By default Java gives a proxy no password for an HTTPS address.
      '-Djdk.http.auth.tunneling.disabledSchemes=',
    ],
    env: Object.fromEntries(given.map(([name, value]) => [variableFor(name), value])),
  };
}

function variableFor(field: string): string {
  return `XR_PROXY_${field.toUpperCase()}`;
}
