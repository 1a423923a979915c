import { errnoOf, messageOf, unableError, type XrError } from '../../base/errors.ts';
import { variableFor } from '../../base/settings/definitions.ts';
import { givenSetting, setting } from '../../base/settings/read.ts';
import { asObject, parseObject, stringOrNothing } from '../../workspace/solution.ts';
import { WHERE_THE_UUID_IS } from '../../workspace/uuid.ts';
import { proxyFor } from './proxy.ts';
import type { HttpResponse } from './transport.ts';

export const TOKEN_PAGE = 'https://exercism.org/settings/api_cli';
// Without the token as an argument, which the shell's history would keep.
export const HOW_TO_SET_A_TOKEN = `Copy yours from ${TOKEN_PAGE}, and paste it when this asks: xr config set token`;
export const CHECK_THE_ADDRESS = 'Check the address with `xr config get api`, and your network with `xr doctor`.';

const ADVICE = new Map([
  ['solution_not_found', `Exercism has no solution with that uuid. ${WHERE_THE_UUID_IS}`],
  [
    'solution_not_accessible',
    'Exercism does not let you see that solution. Check that the token is of the account that you mentor with, and ' +
      'that the request is still open or the discussion is yours.',
  ],
  ['permission_denied', 'Exercism denied permission. Check that the token is of the account that you mentor with.'],
  [
    'not_onboarded',
    'Your account is not set up yet. Sign in at https://exercism.org, accept its terms, and try again.',
  ],
]);

export function isWebPage({ headers, body }: HttpResponse): boolean {
  return /html/i.test(headers['content-type'] ?? '') || /^\s*<(!doctype|html)/i.test(body.toString('utf8', 0, 100));
}

/** The site's name for a refusal, such as `solution_not_found`. A fault that it does not handle has none. */
export function errorTypeOf({ body }: HttpResponse): string | undefined {
  return stringOrNothing(asObject(parseObject(body.toString()).error).type);
}

/** What a reply that is not the one hoped for means, and what to do about it. */
export function explainReply(reply: HttpResponse, what: string, verb = 'get'): XrError {
  const type = errorTypeOf(reply) ?? '';
  const advice = ADVICE.get(type);
  if (advice) return unableError(type, advice);
  if (reply.status === 401) return refusedToken();
  const failed = `Could not ${verb} ${what}: the server answered HTTP ${reply.status}`;
  if (isWebPage(reply)) {
    const cause =
      'The site may be down, or Cloudflare, a proxy or a sign-in portal may be in the way: try again later.';
    return unableError('unexpected_reply', `${failed} with a web page (HTML). ${cause} ${CHECK_THE_ADDRESS}`);
  }
  const { error } = parseObject(reply.body.toString());
  const words = stringOrNothing(error) ?? stringOrNothing(asObject(error).message);
  const said = words ? ` (${quote(words)})` : '';
  if (reply.status >= 500) return unableError('server_error', `${failed}${said}. Try again in a few minutes.`);
  return unableError('unexpected_reply', `${failed}${said}. ${CHECK_THE_ADDRESS}`);
}

function refusedToken(): XrError {
  const origin = givenSetting('token')?.origin;
  // The variable would win over a token that is set in the file.
  const next =
    origin === variableFor('token')
      ? `Correct it with yours from ${TOKEN_PAGE}, or unset it and run: xr config set token`
      : HOW_TO_SET_A_TOKEN;
  return unableError(
    'invalid_auth_token',
    `Exercism does not accept the token${origin ? ` in ${origin}` : ''}. ${next}`,
  );
}

// The server's words may repeat the request, token and all.
function quote(message: string): string {
  const token = setting('token');
  return JSON.stringify((token ? message.replaceAll(token, '…') : message).slice(0, 300));
}

export function explainConnection(error: unknown, url: URL): XrError {
  const proxy = proxyFor(url);
  const way = proxy ? `${url.host} through the proxy ${proxy.host}` : url.host;
  const cause = messageOf(error).trim() || errnoOf(error);
  const next = /CERT|SIGNATURE/.test(errnoOf(error) ?? '')
    ? "If your network inspects TLS, name its certificate's file in NODE_EXTRA_CA_CERTS."
    : 'Check your network, your proxy variables and `xr config get api`, then try again.';
  return unableError('network', `The connection to ${way} failed (${cause}). ${next}`);
}
