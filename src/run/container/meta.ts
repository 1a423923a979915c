import { setting } from '../../base/settings/read.ts';
import { META_CONFIG } from '../../exercism/track-repo/config.ts';
import { trackExercise } from '../../exercism/track-repo/exercise.ts';
import type { Solution } from '../../workspace/solution.ts';
import type { RunnerInput } from '../runner.ts';

const FROM_THE_API = [META_CONFIG, '.meta/tests.toml'];

/** The exercise's `.meta/` folder, which a download lacks and many runners read: from the track, else from the API. */
export async function metaFiles(
  { solution, exercise, config }: RunnerInput,
  quiet?: boolean,
): Promise<Map<string, Buffer>> {
  const source = exercise ?? (await trackExercise(solution.track, solution.exercise, { refresh: 'never', quiet }));
  const files = (await source?.read(source.files.filter((path) => path.startsWith('.meta/')))) ?? new Map();
  if (config) files.set(META_CONFIG, config);
  return files.has(META_CONFIG) ? files : fromApi(solution);
}

async function fromApi({ id }: Solution): Promise<Map<string, Buffer>> {
  const token = setting('token');
  if (!id || !token) return new Map();
  const { ApiClient } = await import('../../exercism/api/client.ts');
  const client = new ApiClient(token, { timeoutMs: 3000, retryPausesMs: [] });
  const fetchOne = async (path: string): Promise<[string, Buffer][]> => {
    const reply = await client
      .get(client.endpoint(`solutions/${encodeURIComponent(id)}/files/${path}`))
      .catch(() => undefined);
    return reply?.status === 200 && !/html/i.test(reply.headers['content-type'] ?? '') ? [[path, reply.body]] : [];
  };
  return new Map((await Promise.all(FROM_THE_API.map(fetchOne)).finally(() => client.close())).flat());
}
