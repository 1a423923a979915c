import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { XrError } from '../../../base/errors.ts';
import { readText } from '../../../base/system/files.ts';
import { cacheDir } from '../../../base/system/paths.ts';
import { readRecord, writeRecord } from '../../../base/system/records.ts';
import { progress } from '../../../base/terminal/output.ts';
import { type ApiClient, openClient } from '../../../exercism/api/client.ts';
import { type CommunitySolution, communitySolutions } from '../../../exercism/api/community.ts';
import { parseExerciseConfig } from '../../../exercism/track-repo/config.ts';
import { fetchChosen } from '../../../target/download/fetch-files.ts';
import { fetchListing, metadataFor } from '../../../target/download/listing.ts';
import { readIteration } from '../../../workspace/snapshot.ts';
import { CONFIG_FILE, type Solution } from '../../../workspace/solution.ts';
import { asUuid } from '../../../workspace/uuid.ts';
import type { Candidate } from './candidate.ts';
import { type BenchSubject, goesWithCode, ownCodeTest, referenceFolder, writeWhole } from './reference-folder.ts';

const LIST_VERSION = 1;
// The other statuses mean that the site has not tested it, or could not.
const FAILED_ON_THE_SITE = ['failed', 'errored'];
const LIST_LIFE_MS = 24 * 60 * 60 * 1000;

interface KeptList {
  fetchedAt: number;
  solutions: CommunitySolution[];
}

type Connect = () => Promise<ApiClient>;

/** The most popular published solutions but the student's own. Each is fetched when its turn comes, and only once. */
export async function community(subject: BenchSubject, count: number): Promise<Candidate[]> {
  const { track, exercise, id, dir } = subject.solution;
  const home = join(cacheDir(), 'community', track, exercise);
  let client: Promise<ApiClient> | undefined;
  const connect: Connect = () => (client ??= openClient());
  const { editor } = parseExerciseConfig(Buffer.from(readText(join(dir, CONFIG_FILE)) ?? ''));
  const isOwnCode = ownCodeTest(subject, editor);

  async function* fetched(uuid: string, handle: string): AsyncGenerator<Solution> {
    const kept = join(home, uuid);
    if (!existsSync(kept)) {
      progress(`Fetching ${handle}'s solution…`);
      const listing = await fetchListing(await connect(), uuid);
      const files = await fetchChosen(await connect(), listing, (path) => isOwnCode(path) || goesWithCode(path));
      writeWhole(kept, files, metadataFor(listing));
    }
    yield referenceFolder(subject, readIteration(kept), editor);
  }

  const listed = await popular(join(home, 'popular.json'), subject.solution, connect);
  return listed
    .flatMap(({ uuid: text, handle, url, testsStatus }): Candidate[] => {
      const uuid = asUuid(text);
      if (!uuid || uuid === asUuid(id) || FAILED_ON_THE_SITE.includes(testsStatus)) return [];
      const labels = [handle, `${handle} (published)`];
      const page = /^https?:\/\/\S+$/.test(url) ? url : undefined;
      return [{ role: 'community', labels, url: page, required: false, versions: fetched(uuid, handle) }];
    })
    .slice(0, count);
}

/** Asked for once a day. An older list serves when Exercism is out of reach. */
async function popular(file: string, { track, exercise }: Solution, connect: Connect): Promise<CommunitySolution[]> {
  const { fetchedAt = 0, solutions: kept } = readRecord<KeptList>(file, LIST_VERSION) ?? {};
  if (kept?.length && Math.abs(Date.now() - fetchedAt) < LIST_LIFE_MS) return kept;
  try {
    const solutions = await communitySolutions(await connect(), track, exercise);
    writeRecord(file, LIST_VERSION, { fetchedAt: Date.now(), solutions });
    return solutions;
  } catch (error) {
    if (kept?.length && error instanceof XrError) return kept;
    throw error;
  }
}
