import { canPrompt } from '../../base/terminal/prompt.ts';

/** Whether the mentor both sees what xr prints and can answer it. */
export function isAttended(): boolean {
  return canPrompt() && Boolean(process.stdout.isTTY);
}
