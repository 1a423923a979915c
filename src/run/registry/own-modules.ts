import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, realPathIfExists } from '../../base/system/files.ts';

/** The files in a folder of the mentor's own code, which need not exist. */
export function ownFilesIn(folder: string): string[] {
  const dir = realPathIfExists(folder);
  return dir ? listFiles(dir, (path) => /(^|\/)(node_modules|\.git)$/.test(path)) : [];
}

/** The default export of one of those files. */
export async function importOwnModule(folder: string, file: string): Promise<unknown> {
  const { asJavaScript, stageModules } = await import('./stage-modules.ts');
  const url = pathToFileURL(join(stageModules(folder, ownFilesIn(folder)), asJavaScript(file)));
  return (await import(url.href)).default;
}
