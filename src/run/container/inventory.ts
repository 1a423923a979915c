import { XrError } from '../../base/errors.ts';
import { type Engine, imageName, isSameImage, listImages } from './engine.ts';

/** What the engines on this machine hold, from one question to each. */
export interface ImageInventory {
  engines: Engine[];
  /** Why no engine can be used. */
  problem?: XrError;
  /** The engine that has the track's image. */
  holderOf(track: string): Engine | undefined;
}

export async function imageInventory(): Promise<ImageInventory> {
  try {
    const listings = await listImages();
    return {
      engines: listings.map(({ engine }) => engine),
      holderOf(track) {
        const wanted = imageName(track);
        return listings.find(({ names }) => names.some((name) => isSameImage(name, wanted)))?.engine;
      },
    };
  } catch (error) {
    if (!(error instanceof XrError)) throw error;
    return { engines: [], problem: error, holderOf: () => undefined };
  }
}
