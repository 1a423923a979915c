import { readFileSync } from 'node:fs';
import type { Context, SavedForm } from '../../adapter/index.ts';
import { decodeCharacters, encodingOf } from '../../base/text/decode.ts';

// Python and Ruby obey such a line, and would misread the file as UTF-8.
const DECLARES_LEGACY_ENCODING = /^(.*\n)?[ \t]*#.*coding[:=][ \t]*(?![ \t]|utf-?8)/i;

const DESCRIPTIONS = {
  'utf-16': 'as UTF-16',
  'code-page': 'in a legacy code page',
  bom: 'with a byte order mark',
  crlf: 'with CRLF line ends',
} as const;

type Form = keyof typeof DESCRIPTIONS;

/**
 * Saves the student's files again where the toolchain would stumble over their form rather than their code.
 * It warns, because the same files may well fail for the student.
 */
export function saveAsPlainText(
  { copy, files, warn }: Pick<Context, 'copy' | 'files' | 'warn'>,
  refused: SavedForm[] = [],
): void {
  for (const file of files.solution) {
    const bytes = readFileSync(copy.path(file));
    const text = decodeCharacters(bytes);
    const obstacles = formsOf(bytes, text).filter((form) => form === 'utf-16' || refused.includes(form));
    const isBinary = text.includes('\0');
    if (obstacles.length === 0 || isBinary) continue;
    const plain = obstacles.includes('crlf') ? text.replace(/\r+\n/g, '\n') : text;
    copy.write(file, plain.replace(/^\ufeff+/, ''));
    const how = obstacles.map((form) => DESCRIPTIONS[form]).join(' and ');
    warn(`${file} is saved ${how}, which the track's own tools may refuse. xr runs it as plain UTF-8.`);
  }
}

function formsOf(bytes: Buffer, text: string): Form[] {
  const encoding = encodingOf(bytes);
  const forms: Form[] = [];
  if (encoding.startsWith('utf-16')) forms.push('utf-16');
  if (encoding === 'windows-1252' && !DECLARES_LEGACY_ENCODING.test(text)) forms.push('code-page');
  if (bytes.toString('hex', 0, 3) === 'efbbbf') forms.push('bom');
  if (text.includes('\r\n')) forms.push('crlf');
  return forms;
}
