import { spawn } from 'node:child_process';
import { parseCommandLine } from './command-line.ts';
import { locate } from './locate.ts';

const OPENERS: Record<string, string[]> = { darwin: ['open'], win32: ['explorer'] };

/** Opens a page in `$BROWSER` or the desktop's browser, and tells whether there is one. */
export function openInBrowser(url: string): boolean {
  const [program, ...args] = parseCommandLine(process.env.BROWSER ?? '') ?? desktopOpener();
  if (!program) return false;
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
  return true;
}

function desktopOpener(): string[] {
  const hasDisplay = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const names = OPENERS[process.platform] ?? (hasDisplay ? ['wslview', 'xdg-open'] : ['wslview']);
  return names.flatMap((name) => locate(name) ?? []).slice(0, 1);
}
