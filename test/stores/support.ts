import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../src/base/system/files.ts';
import { writeFiles } from '../support/xr.ts';

/** Makes a frozen store that of a mentor with this home. */
export function copyStore(name, home) {
  const store = join(import.meta.dirname, name);
  cpSync(store, home, { recursive: true });
  for (const path of listFiles(store)) writeFiles(home, { [path]: (text) => text.replaceAll('/home/mentor', home) });
}
