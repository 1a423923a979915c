import { existsSync, lstatSync, mkdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { execa } from 'execa';
import { errnoOf, unableError } from '../errors.ts';
import { onExit } from '../system/cleanup.ts';
import { readText } from '../system/files.ts';
import { isWithin } from '../system/paths.ts';
import { clearProgress } from '../terminal/output.ts';
import { parseCommandLine } from './command-line.ts';
import { whileInForeground } from './foreground.ts';
import { locate } from './locate.ts';

const DEFAULT_EDITORS = process.platform === 'win32' ? ['notepad'] : ['editor', 'nano', 'vim', 'vi'];
const EXAMPLE = process.platform === 'win32' ? 'setx EDITOR notepad' : 'export EDITOR=nano';
const HOW_TO_CHOOSE = `Set VISUAL or EDITOR to your editor, as in: ${EXAMPLE}`;

// Without one of these flags, a windowed editor returns before anything has been typed.
const WAIT_FLAGS: [editors: RegExp, flags: [string, ...string[]]][] = [
  [/^(code|code-insiders|codium|cursor|subl|zed|mate|bbedit|gedit)$/, ['--wait', '-w']],
  [/^[gm]vim$/, ['--nofork', '-f']],
  [/^kate$/, ['--block', '-b']],
  [/^sublime_text$/, ['--wait', '-w']],
];
// Notepad++ hands the file to a window that is open already, and would fill a new one with the last session's files.
const NOTEPAD_PLUS_PLUS_FLAGS = ['-multiInst', '-nosession'];

export interface Editor {
  argv: string[];
  origin: 'VISUAL' | 'EDITOR' | 'default';
}

/** The mentor's editor. The error for a missing one says how to fix it. */
export function findEditor(): Editor {
  const origin = (['VISUAL', 'EDITOR'] as const).find((name) => process.env[name]?.trim());
  if (!origin) {
    const program = DEFAULT_EDITORS.map(locate).find(Boolean);
    if (!program) throw unableError('no_editor', `No editor was found. ${HOW_TO_CHOOSE}`);
    return { argv: [program], origin: 'default' };
  }
  const line = process.env[origin] ?? '';
  const argv = parseCommandLine(line);
  if (!argv) throw unableError('no_editor', `${origin} is "${line}", which xr cannot start. ${HOW_TO_CHOOSE}`);
  return { argv: [...argv, ...missingWaitFlags(argv)], origin };
}

function missingWaitFlags(argv: string[]): string[] {
  const name = parse(argv[0] ?? '').name.toLowerCase();
  if (name === 'notepad++') return NOTEPAD_PLUS_PLUS_FLAGS.filter((flag) => !argv.includes(flag));
  const flags = WAIT_FLAGS.find(([editors]) => editors.test(name))?.[1];
  return !flags || flags.some((flag) => argv.includes(flag)) ? [] : [flags[0]];
}

/**
 * Edits a file in place, so that whatever was saved survives any failure, and tells whether it changed.
 * A file that is absent or empty starts as `seed`, and is removed again if it is left so.
 */
export async function editFile(path: string, seed: string): Promise<boolean> {
  const editor = findEditor();
  if (editor.origin === 'default' && !process.stdin.isTTY && process.platform !== 'win32')
    throw unableError('no_editor', `There is no terminal for the default editor. ${HOW_TO_CHOOSE}`);
  if (existsSync(path) && lstatSync(path).size === 0) rmSync(path);
  const removeIfUntouched = existsSync(path) ? undefined : plant(path, seed);
  const before = readFileSync(path);
  const failure = await runEditor(editor, path);
  removeIfUntouched?.();
  const changed = existsSync(path) && !before.equals(readFileSync(path));
  if (!failure) return changed;
  const outcome = changed ? `What you saved is in ${path}` : 'Nothing was changed.';
  throw unableError('editor_failed', `The editor (${editor.argv[0]}) ${failure}. ${outcome}`);
}

function plant(path: string, seed: string): () => void {
  const firstCreated = mkdirSync(dirname(path), { recursive: true });
  const removeIfUntouched = onExit(() => {
    if (readText(path) === seed) rmSync(path);
    try {
      for (let dir = dirname(path); firstCreated && isWithin(firstCreated, dir); dir = dirname(dir)) rmdirSync(dir);
    } catch {
      // The folder is in use.
    }
  });
  try {
    writeFileSync(path, seed, { flag: 'wx' });
  } catch (error) {
    // On a full disk the file is there but cut short, and would hide the bundled one.
    if (errnoOf(error) !== 'EEXIST' && existsSync(path)) rmSync(path);
    throw Object.assign(error as Error, { path });
  }
  return removeIfUntouched;
}

/** Resolves to what went wrong, if anything. */
async function runEditor({ argv: [program = '', ...args] }: Editor, path: string): Promise<string | undefined> {
  clearProgress();
  // A piped stdout is for the result alone. And if xr is ended, the editor keeps its unsaved text.
  const stdout = process.stdout.isTTY ? 1 : 2;
  const result = await whileInForeground(() =>
    execa(program, [...args, path], { stdio: [0, stdout, 2], reject: false, cleanup: false }),
  );
  if (!result.failed) return undefined;
  if (result.signal) return `was stopped by ${result.signal}`;
  return result.exitCode ? `ended with exit code ${result.exitCode}` : `could not start: ${result.originalMessage}`;
}
