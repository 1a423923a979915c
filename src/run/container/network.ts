import { ask } from '../../base/programs/ask.ts';
import type { Engine } from './engine.ts';

const NAME = 'xr-internal';
const ANSWER_MS = 15_000;
// On an ordinary internal network the mentor's machine has an address, and so would its open ports.
const WITHOUT_THE_HOST: Record<Engine['kind'], string[]> = {
  docker: ['--opt', 'com.docker.network.bridge.inhibit_ipv4=true'],
  podman: ['--disable-dns'],
};

/** The name of a network that leads nowhere, made on first use. Undefined if the engine cannot make one. */
export async function internalNetwork({ kind, path }: Engine): Promise<string | undefined> {
  const network = (...args: string[]): ReturnType<typeof ask> =>
    ask(path, ['network', ...args], { timeout: ANSWER_MS });
  const isInternal = async (): Promise<boolean> => /"internal": *true/i.test((await network('inspect', NAME)).stdout);
  if (await isInternal()) return NAME;
  await network('create', '--internal', ...WITHOUT_THE_HOST[kind], NAME);
  return (await isInternal()) ? NAME : undefined;
}
