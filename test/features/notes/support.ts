import { join } from 'node:path';
import { mentor, writeFiles } from '../../support/xr.ts';

/** A mentor with notes of their own, and with the community's as a sync leaves them. */
export function mentorWithNotes(own = {}, community = {}, env = {}) {
  const me = mentor(env);
  const notes = writeFiles(join(me.data, 'notes'), own);
  writeFiles(join(me.data, 'community-notes'), community);
  return { ...me, notes };
}

/** A value for EDITOR: a script, in a folder with a space, that runs `body` with `file` and `fs` at hand. */
export function scriptedEditor(dir, body) {
  const script = `const fs = require('node:fs'); const file = process.argv.at(-1); ${body}`;
  writeFiles(dir, { 'my editor/edit.cjs': script });
  return `"${process.execPath}" '${join(dir, 'my editor/edit.cjs')}' --some-flag`;
}
