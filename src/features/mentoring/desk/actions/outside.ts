import { join } from 'node:path';
import { openInBrowser } from '../../../../base/programs/browser.ts';
import { editFile } from '../../../../base/programs/editor.ts';
import { runShell } from '../../../../base/programs/shell.ts';
import { advise } from '../../../../base/terminal/output.ts';
import type { Desk } from '../desk.ts';

export function openPage(desk: Desk): void {
  const url = desk.state.visit?.conversation.url ?? '';
  desk.tell(openInBrowser(url) ? `Opened ${url}` : `There is no browser here. The page: ${url}`);
}

export function openInEditor(desk: Desk): Promise<void> {
  const { target, code: [file] = [] } = desk.state.visit ?? {};
  return desk.perform('Editing', async () => {
    if (!target || !file) return advise('The solution has no file of code.');
    if (await editFile(join(target.solution.dir, file.path), file.text))
      advise('The desk still shows what the student sent. To test your edit, press ! and run: xr test');
  });
}

export function openShell(desk: Desk): Promise<void> {
  const dir = desk.state.visit?.target?.solution.dir ?? '.';
  const greeting = `This is the student's folder, and only xr's own commands run in a sandbox. Type exit to go back.`;
  return desk.perform('In a shell', () => runShell(dir, greeting));
}
