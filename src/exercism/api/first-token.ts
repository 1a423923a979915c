import { unableError } from '../../base/errors.ts';
import { DEFINITIONS } from '../../base/settings/definitions.ts';
import { settingsFile } from '../../base/settings/read.ts';
import { storeSetting } from '../../base/settings/write.ts';
import { advise } from '../../base/terminal/output.ts';
import { askHidden } from '../../base/terminal/prompt.ts';
import { explainReply, HOW_TO_SET_A_TOKEN, isWebPage, TOKEN_PAGE } from './api-errors.ts';
import type { HttpResponse } from './transport.ts';

const TRIES = 3;

interface Client {
  endpoint(path: string): URL;
  get(url: URL): Promise<HttpResponse>;
}

/** Asks for the token, and saves it once Exercism has accepted it. */
export async function askForToken(clientWith: (token: string) => Client): Promise<void> {
  advise(`xr needs your Exercism API token. Copy it from ${TOKEN_PAGE}`);
  for (let tries = 0; tries < TRIES; tries++) {
    const token = (await askHidden('Token (it is not shown): ')).trim();
    if (!token) break;
    if (DEFINITIONS.token.parse(token) && (await isAccepted(clientWith(token), token))) {
      await storeSetting('token', token);
      advise(`Saved token in ${settingsFile()}`);
      return;
    }
    advise('Exercism does not accept that token.');
  }
  throw unableError('no_token', `No token was saved. ${HOW_TO_SET_A_TOKEN}`);
}

async function isAccepted(client: Client, token: string): Promise<boolean> {
  const reply = await client.get(client.endpoint('validate_token'));
  if (reply.status === 401) return false;
  if (reply.status === 200 && !isWebPage(reply)) return true;
  // The server's words may repeat the token, and only a saved one is masked.
  const body = Buffer.from(reply.body.toString().replaceAll(token, '…'));
  throw explainReply({ ...reply, body }, 'the token', 'check');
}
