import { isReservedOnWindows } from '../../base/system/windows.ts';
import { harmlessLine } from '../../base/text/harmless.ts';

/** A listed file and its place in the folder. */
export interface PlacedFile {
  /** What the API calls it. */
  name: string;
  /** Relative, with `/`, and safe to write. */
  path: string;
  /** The listed name that would have had this place, if this one's repair had not taken it. */
  replaces?: string;
}

export interface Placement {
  files: PlacedFile[];
  warnings: string[];
}

interface Exercise {
  track: string;
  exercise: string;
}

const ROOTED = /^([a-z]:|~)?[/\\]/i;
const UNWRITABLE = /[\p{Cc}\p{Cs}]/u;
const PROTECTED = /(^|\/)(\.git|git~\d|\.solution\.json|(\.exercism|exerci~\d)\/(metadata\.json|metada~\d\.jso))(\/|$)/;
const MAX_SEGMENT_BYTES = 255;
const MAX_PATH_BYTES = 700;

/** Decides where each listed file goes, mending the names that old clients submitted and refusing harmful ones. */
export function placeFiles(names: string[], exercise: Exercise): Placement {
  const wellFormed = new Set(names.filter((name) => segmentsOf(name).join('/') === name));
  const wanted = [...new Set(names)].map((name) => ({ name, path: repair(name, exercise, wellFormed) }));
  // A repaired name is the student's, so it comes last and replaces the exercise's stub.
  wanted.sort((a, b) => Number(isRepaired(a)) - Number(isRepaired(b)));
  const placed = new Map<string, PlacedFile>();
  const warnings: string[] = [];
  for (const file of wanted) {
    const objection = objectionTo(file) ?? clashOf(file.path, [...placed.keys()]);
    if (objection) {
      warnings.push(`Left out ${quoted(file.name)}: ${objection}.`);
      continue;
    }
    placed.set(file.path, { ...file, replaces: placed.get(file.path)?.name });
  }
  return { files: [...placed.values()], warnings };
}

/** What to tell the mentor once a file with a mended name has arrived. */
export function repairWarning(file: PlacedFile): string | undefined {
  if (!isRepaired(file)) return undefined;
  const { name, path, replaces } = file;
  const instead = replaces ? `, in place of ${replaces === path ? "the exercise's file" : quoted(replaces)}` : '';
  return `Repaired an old client's file name: ${quoted(name)} is saved as ${path}${instead}.`;
}

export function quoted(name: string): string {
  return `"${harmlessLine(name.slice(0, 200))}"`;
}

function isRepaired({ name, path }: PlacedFile): boolean {
  return name !== path;
}

function segmentsOf(name: string): string[] {
  const segments = name.replace(ROOTED, '').split(/[/\\]/);
  return segments.filter((segment) => segment !== '' && segment !== '.');
}

function repair(name: string, { track, exercise }: Exercise, wellFormed: Set<string>): string {
  const segments = segmentsOf(name);
  const from = (index: number): string => segments.slice(index).join('/');
  const folders = segments.slice(0, -1).map((segment) => segment.toLowerCase());
  const isNumbered = (folder: string): boolean => new RegExp(`^${exercise}-\\d+$`).test(folder);
  const cuts = folders.flatMap((folder, index) => (folder === exercise || isNumbered(folder) ? [index + 1] : []));
  const namesAnother = (index: number): boolean => from(index) !== name && wellFormed.has(from(index));
  const followsTrack = (cut: number): boolean => folders[cut - 2] === track && folders[0] !== 'src';
  const followsNumber = (cut: number): boolean => isNumbered(folders[cut - 1] ?? '');

  if (namesAnother(0)) return from(0);
  // A folder that is named after the exercise can be a package, as in src/main/java/leap/, so it takes more evidence.
  const isInExercise = [...wellFormed].some((other) => other !== name && other.startsWith(`${segments[0]}/`));
  const isAbsolute = ROOTED.test(name) && !isInExercise;
  const cut = isAbsolute
    ? (cuts.find(namesAnother) ?? cuts.find(followsTrack) ?? cuts.at(-1))
    : (cuts.find(followsNumber) ?? cuts.filter(followsTrack).find(namesAnother));
  if (cut !== undefined) return from(cut);
  // A whole path through folders of the student's own choosing, such as /home/student/code/leap.py.
  const tail = isAbsolute && folders.length >= 2 ? [...segments.keys()].find(namesAnother) : undefined;
  return from(tail ?? 0);
}

function objectionTo({ name, path }: PlacedFile): string | undefined {
  if (segmentsOf(name).includes('..')) return 'it would lie outside the folder';
  const isTooLong =
    Buffer.byteLength(path) > MAX_PATH_BYTES ||
    path.split('/').some((segment) => Buffer.byteLength(segment) > MAX_SEGMENT_BYTES);
  if (isTooLong || UNWRITABLE.test(path) || /\p{Cs}/u.test(name) || /(^|\/)(\/|$)/.test(canonical(path))) {
    return 'that is not a usable file name';
  }
  if (process.platform === 'win32' && path.split('/').some(isReservedOnWindows)) return 'Windows reserves that name';
  if (PROTECTED.test(canonical(path)) || canonical(path) === '.exercism') {
    return "a submitted file may not write to .git or replace the download's metadata";
  }
  return undefined;
}

function clashOf(path: string, others: string[]): string | undefined {
  const lower = path.toLowerCase();
  const isNested = (other: string): boolean => other.startsWith(`${lower}/`) || lower.startsWith(`${other}/`);
  const other = others.find((candidate) => isNested(candidate.toLowerCase()));
  return other && `one name cannot be both a file and a folder, and ${other} came first`;
}

/** The name as the most lenient file system reads it: any case, and ignoring invisible marks and trailing dots. */
function canonical(path: string): string {
  const visible = path.normalize('NFKC').replace(/\p{Cf}/gu, '');
  return visible.toLowerCase().replace(/[. ]+(?=\/|$)/g, '');
}
