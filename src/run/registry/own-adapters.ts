import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Adapter } from '../../adapter/index.ts';
import { messageOf } from '../../base/errors.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { listFiles, readText, realPathIfExists, writeAtomically } from '../../base/system/files.ts';
import { dataDir } from '../../base/system/paths.ts';
import { checkAdapter, invalidAdapter } from './check-adapter.ts';

const ADAPTER_FILE = /^([a-z0-9][a-z0-9-]*)(?:\/index)?\.m?[jt]s$/;
const MODULE_FILE = /(?<!\.d)\.m?[jt]s$/;

export function ownTracksDir(): string {
  return join(dataDir(), 'tracks');
}

function ownFiles(): string[] {
  const dir = realPathIfExists(ownTracksDir());
  return dir ? listFiles(dir, (path) => /(^|\/)(node_modules|\.git)$/.test(path)) : [];
}

/** A loader for each `<track>.ts` or `<track>/index.ts` (or `.js`) in the mentor's `tracks/` folder. */
export function ownAdapters(): [track: string, load: () => Promise<Adapter>][] {
  return ownFiles().flatMap((file) => {
    const track = ADAPTER_FILE.exec(file)?.[1];
    return track ? [[track, () => loadAdapter(file)]] : [];
  });
}

async function loadAdapter(file: string): Promise<Adapter> {
  const origin = join(ownTracksDir(), file);
  let exported: unknown;
  try {
    const url = pathToFileURL(join(await stageModules(), asJavaScript(file)));
    exported = (await import(url.href)).default;
  } catch (error) {
    throw invalidAdapter(origin, messageOf(error));
  }
  return checkAdapter(exported, origin);
}

function asJavaScript(path: string): string {
  return path.replace(/\.(m?)ts$/, '.$1js');
}

/** Copies the mentor's modules as plain UTF-8 JavaScript: Node 20 reads neither TypeScript nor UTF-16. */
async function stageModules(): Promise<string> {
  const { transform } = await import('sucrase');
  const { path: staged } = temporaryFolder();
  writeAtomically(join(staged, 'package.json'), '{"type":"module"}');
  for (const file of ownFiles().filter((path) => MODULE_FILE.test(path))) {
    const source = readText(join(ownTracksDir(), file)) ?? '';
    let code: string;
    try {
      code = transform(source, {
        transforms: file.endsWith('ts') ? ['typescript'] : [],
        disableESTransforms: true,
      }).code;
    } catch (error) {
      // It must fail only the adapters that import it.
      code = `export default null; throw new SyntaxError(${JSON.stringify(`${file}: ${messageOf(error)}`)});`;
    }
    writeAtomically(
      join(staged, asJavaScript(file)),
      code.replace(/((?:from|import)\s*\(?["']\.\.?\/[^"'\n]*\.m?)ts(["'])/g, '$1js$2'),
    );
  }
  return staged;
}
