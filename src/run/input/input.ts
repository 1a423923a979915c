import { decodeText } from '../../base/text/decode.ts';
import { blobId } from '../../exercism/track-repo/blobs.ts';
import type { TrackExercise } from '../../exercism/track-repo/exercise.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import type { TestOrigin } from '../result.ts';
import type { Changes } from '../workbench/working-copy.ts';

/** A solution's folder, and which of it is the student's doing. */
export interface Submission {
  solution: Solution;
  files: Snapshot;
  /** The files as Exercism served them, if xr downloaded the solution. */
  served?: Snapshot;
}

/** What is to be tested. The folder itself stays as it was sent. */
export interface Input extends Submission {
  changes: Changes;
  origin: TestOrigin;
  /** What the mentor should know about it. */
  remarks: string[];
  /** The test files in which the student changed more than the layout, or which tests are skipped. */
  changedTests?: string[];
  exercise?: TrackExercise;
  /** The exercise's `.meta/config.json` at the solution's version. */
  config?: Buffer;
}

/** The files that the tests see. */
export function testedFiles({ files, changes }: Input): Map<string, Uint8Array> {
  const merged = new Map<string, Uint8Array | null>([...files, ...changes]);
  return new Map([...merged].flatMap(([path, bytes]) => (bytes ? [[path, bytes]] : [])));
}

/** Whether the track has ever had these contents at this path, line ends aside. */
export function isTracksOwn(exercise: TrackExercise | undefined, path: string, bytes: Uint8Array | undefined): boolean {
  const versions = exercise?.history.get(path);
  if (!versions || !bytes) return false;
  const unix = Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n');
  const forms = [bytes, Buffer.from(unix, 'latin1'), Buffer.from(unix.replaceAll('\n', '\r\n'), 'latin1')];
  const ids = forms.map(blobId);
  return versions.some(({ id }) => ids.includes(id));
}

export function textOf(bytes: Uint8Array | undefined): string {
  return bytes ? decodeText(bytes) : '';
}
