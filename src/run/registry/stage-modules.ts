import { join } from 'node:path';
import { transform } from 'sucrase';
import { messageOf } from '../../base/errors.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { readText, writeAtomically } from '../../base/system/files.ts';

const MODULE_FILE = /(?<!\.d)\.m?[jt]s$/;

export function asJavaScript(path: string): string {
  return path.replace(/\.(m?)ts$/, '.$1js');
}

/** Copies the mentor's modules as plain UTF-8 JavaScript: Node 20 reads neither TypeScript nor UTF-16. */
export function stageModules(dir: string, files: string[]): string {
  const { path: staged } = temporaryFolder();
  writeAtomically(join(staged, 'package.json'), '{"type":"module"}');
  for (const file of files.filter((path) => MODULE_FILE.test(path))) {
    const source = readText(join(dir, file)) ?? '';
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
