import { basename } from 'node:path';
import { unableError, XrError } from '../../base/errors.ts';
import { ask } from '../../base/programs/ask.ts';
import { setting } from '../../base/settings/read.ts';
import { expandHome } from '../../base/system/paths.ts';
import { lastLines } from '../../base/text/format.ts';
import { asObject, stringOrNothing } from '../../workspace/solution.ts';
import { findTool } from '../toolchain/find.ts';

const ANSWER_MS = 15_000;
const NO_SUCH_IMAGE = /no such (image|object)|image not known|failed to find image/i;

export interface Engine {
  /** Whose options it takes. Podman may well be installed under the name `docker`. */
  kind: 'docker' | 'podman';
  command: string;
  path: string;
  version: string;
}

export interface Image {
  name: string;
  id: string;
  created?: string;
  architecture?: string;
}

/** An engine that answers, and the track's image if it has that. */
export interface EngineWithImage {
  engine: Engine;
  image?: Image;
}

export function imageName(track: string): string {
  return setting('runner-image').replaceAll('{track}', track);
}

async function installedEngines(): Promise<Engine[]> {
  const chosen = setting('container-engine');
  if (chosen === 'off')
    throw unableError('no_engine', 'Containers are switched off. Run: xr config unset container-engine');
  const engines = await Promise.all(
    (chosen === 'auto' ? ['podman', 'docker'] : [expandHome(chosen)]).map(async (command): Promise<Engine[]> => {
      const inspect = (output: string) => ({ facts: { kind: /podman/i.test(output) ? 'podman' : 'docker' } });
      const tool = await findTool({ name: basename(command), commands: [command], inspect, install: '' });
      if (tool instanceof XrError) return [];
      return [
        { kind: tool.facts.kind === 'podman' ? 'podman' : 'docker', command, path: tool.path, version: tool.version },
      ];
    }),
  );
  if (engines.flat().length > 0) return engines.flat();
  const problem = chosen === 'auto' ? 'Neither Docker nor Podman is installed.' : `${chosen} is not installed.`;
  throw unableError('no_engine', `${problem} Install one, or name it: xr config set container-engine PROGRAM`);
}

/** The first engine that has the track's image, else the first that answers. Throws if none does. */
export async function findImage(track: string): Promise<EngineWithImage> {
  const outcomes: (EngineWithImage | XrError)[] = [];
  for (const engine of await installedEngines()) {
    const outcome = await inspectImage(engine, imageName(track));
    if (!(outcome instanceof XrError) && outcome.image) return outcome;
    outcomes.push(outcome);
  }
  const answering = outcomes.find((outcome): outcome is EngineWithImage => !(outcome instanceof XrError));
  if (!answering) throw outcomes[0];
  return answering;
}

export async function inspectImage(engine: Engine, name: string): Promise<EngineWithImage | XrError> {
  const reply = await ask(engine.path, ['image', 'inspect', name], { timeout: ANSWER_MS });
  if (!reply.ok) return NO_SUCH_IMAGE.test(reply.output) ? { engine } : notAnswering(engine, reply.output);
  try {
    const { Id, Created, Architecture } = asObject(JSON.parse(reply.stdout)[0]);
    return {
      engine,
      image: { name, id: String(Id), created: stringOrNothing(Created), architecture: stringOrNothing(Architecture) },
    };
  } catch {
    return notAnswering(engine, reply.output);
  }
}

/** Every engine that answers, with the names of its images. Throws if none does. */
export async function listImages(): Promise<{ engine: Engine; names: string[] }[]> {
  const listings = await Promise.all(
    (await installedEngines()).map(async (engine) => {
      const reply = await ask(engine.path, ['images', '--format', '{{.Repository}}:{{.Tag}}'], { timeout: ANSWER_MS });
      return reply.ok ? { engine, names: reply.stdout.split(/\s+/) } : notAnswering(engine, reply.output);
    }),
  );
  const answering = listings.flatMap((listing) => (listing instanceof XrError ? [] : listing));
  if (answering.length === 0) throw listings[0];
  return answering;
}

/** The engines list one image under different names: with or without Docker Hub's host, and always with a tag. */
export function isSameImage(one: string, other: string): boolean {
  const short = (name: string): string => name.replace(/^(docker\.io|localhost)\//, '').replace(/:latest$/, '');
  return short(one) === short(other);
}

function notAnswering({ kind, command }: Engine, output: string): XrError {
  const start =
    kind === 'podman'
      ? 'On macOS and Windows, run: podman machine start'
      : 'Start Docker, and check that you may use it.';
  const said = lastLines(output.replace(/^\[\]\s*/m, ''), 3);
  const next = said ? `${start}\n${said}` : `If it is busy with an image, try again later. ${start}`;
  return unableError('engine_failed', `${command} does not answer. ${next}`);
}
