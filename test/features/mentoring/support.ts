import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, standIn } from '../../support/site.ts';
import { mentor, ROOT, writeFiles } from '../../support/xr.ts';

const EXERCISE = filesIn(join(ROOT, 'test/fixtures/python/digit-sum'));
export const SOURCE = 'digit_sum.py';

export const pageOf = (thing) =>
  `https://exercism.org/mentoring/${thing.posts ? 'discussions' : 'requests'}/${thing.uuid}`;
export const textsIn = ({ posts }) => posts.map(({ content }) => content);

/** A mentor, and a site on which students come and go. */
export async function mentoring(...interceptors) {
  const server = await standIn(...interceptors);
  const { site } = server;
  const user = mentor({ XR_API: server.api, XR_TOKEN: server.token, PAGER: '' });
  const idOf = (handle) => Buffer.from(handle).toString('hex').padEnd(32, '0').slice(0, 32);

  /** An iteration whose code ends in this comment. */
  function submit(handle, comment = 'first', details = {}) {
    const files = { ...EXERCISE, [SOURCE]: `${EXERCISE[SOURCE]}# ${handle}: ${comment}\n` };
    server.publish({ id: idOf(handle), track: 'python', exercise: 'digit-sum', handle, files, ...details });
    return idOf(handle);
  }
  const ask = (handle, { question = `What does ${handle} miss?`, minutesAgo = 5, ...details } = {}) =>
    site.ask(submit(handle, 'first', details), question, minutesAgo);

  /** A discussion that the mentor began in the browser, and in which it is their turn. */
  function discuss(handle, details = {}) {
    const discussion = site.start(ask(handle, details), 'Welcome.');
    site.answer(discussion, 'Like this?');
    return discussion;
  }

  function send(target, text, ...flags) {
    writeFiles(user.home, { 'reply.md': text });
    return user.xr(['reply', target, '--file', 'reply.md', '--yes', ...flags]);
  }

  /** The variables for an editor that adds a paragraph at the top. */
  function editorAdding(line) {
    writeFiles(user.home, { editor: `#!/bin/sh\nprintf '%s\\n\\n%s\\n' '${line}' "$(cat "$1")" > "$1"\n` });
    chmodSync(join(user.home, 'editor'), 0o755);
    return { EDITOR: join(user.home, 'editor') };
  }

  /** All but the marking of notifications, which happens in the background. */
  const writes = () =>
    server.requests
      .filter(({ method, url }) => method !== 'GET' && !url.includes('notifications'))
      .map(({ url }) => url.split('/').at(-1));
  const json = async (...args) => JSON.parse((await user.xr([...args, '--json'])).stdout);
  return { ...user, server, site, idOf, submit, ask, discuss, send, editorAdding, writes, json };
}

/** The text in the file that a message names as the place where it is saved. */
export function savedText(message) {
  return readFileSync(/saved in\s+(\S+\.md)/.exec(message)[1], 'utf8');
}

/** A note with one remark that applies to the exercise's solution, and one that does not. */
export const NOTE = `# Digit sum
<!-- exercise -->

## Name the function well
<!-- when: str($$$) -->
<!-- weight: 4 -->

Would a name help here?

## Try divmod

It gives quotient and rest at once.
`;
