import { unableError } from '../errors.ts';
import { readText, writeAtomically } from './files.ts';

/** Refuses a kept file that a later release wrote, so that this one cannot damage it. */
export function checkVersion(file: string, found: unknown, supported: number): void {
  if (!(Number(found) > supported)) return;
  const problem = `${file} has format version ${found}, and this xr knows only version ${supported}.`;
  throw unableError('newer_format', `${problem} Update xr.`);
}

/** A JSON object that xr keeps for itself, or undefined if it is absent or damaged. */
export function readRecord<Content>(file: string, version: number): Partial<Content> | undefined {
  const text = readText(file);
  let record: { version?: unknown };
  try {
    record = { ...JSON.parse(text ?? '') };
  } catch {
    return undefined;
  }
  checkVersion(file, record.version, version);
  return record as Partial<Content>;
}

export function writeRecord(file: string, version: number, content: object): void {
  writeAtomically(file, `${JSON.stringify({ version, ...content }, null, 2)}\n`);
}
