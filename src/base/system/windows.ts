import { win32 } from 'node:path';

/** Without this variable, Windows looks for a program in the current folder first, which may be a student's. */
export const NO_PROGRAMS_FROM_CURRENT_FOLDER = { NoDefaultCurrentDirectoryInExePath: '1' } as const;

const DEVICE_NAME = /^(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** The full path of a program that comes with Windows. */
export function windowsProgram(name: string): string {
  return win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);
}

/** Whether Windows takes this file name for a device, or for another name. Node can make such a file, but few can open it. */
export function isReservedOnWindows(name: string): boolean {
  return DEVICE_NAME.test(name) || /[<>:"|?*]|[. ]$/.test(name);
}
