import { XrError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { plural } from '../../base/text/format.ts';
import { imageName, inspectImage } from '../../run/container/engine.ts';
import type { ImageInventory } from '../../run/container/inventory.ts';
import { type Finding, healthy } from './check.ts';

const DAY_MS = 24 * 60 * 60 * 1000;

export function examineEngines({ engines, problem }: ImageInventory): Finding {
  if (!problem) return healthy(engines.map(({ command, version }) => `${command} ${version}`).join(', '));
  if (setting('runner') === 'container') return { status: 'fail', message: problem.message };
  return problem.code === 'no_engine'
    ? healthy(`not used. ${problem.message}`)
    : { status: 'warn', message: problem.message };
}

/** The track's image with its age, if an engine has it. */
export async function describeImage(track: string, stock: ImageInventory): Promise<string | undefined> {
  const engine = stock.holderOf(track);
  const found = engine && (await inspectImage(engine, imageName(track)));
  if (!found || found instanceof XrError || !found.image) return undefined;
  const days = Math.floor((Date.now() - Date.parse(found.image.created ?? '')) / DAY_MS);
  if (Number.isNaN(days)) return found.image.name;
  return `${found.image.name}, built ${days < 1 ? 'today' : `${plural(days, 'day')} ago`}`;
}
