import { usageError } from '../../base/errors.ts';
import { nearest } from '../../base/text/nearest.ts';
import { knownTracks } from '../../run/registry/registry.ts';

const OTHER_NAMES = new Map(
  Object.entries({
    'c++': 'cpp',
    'c#': 'csharp',
    'f#': 'fsharp',
    golang: 'go',
    js: 'javascript',
    ts: 'typescript',
    py: 'python',
    rb: 'ruby',
    rs: 'rust',
  }),
);

/** The track that a word was probably meant to be. Undefined if it is one, or like none: the site adds tracks. */
export async function trackMeant(word: string, alsoKnown: string[] = []): Promise<string | undefined> {
  const tracks = [...(await knownTracks()), ...alsoKnown];
  return tracks.includes(word) ? undefined : (OTHER_NAMES.get(word) ?? nearest(word, tracks));
}

/** A TRACK argument as a slug. A slip of the keys is wrong usage. */
export async function knownTrack(word: string, alsoKnown: string[] = []): Promise<string> {
  const slug = word.toLowerCase();
  const meant = await trackMeant(slug, alsoKnown);
  if (meant) throw usageError('usage', `There is no track "${word}". Did you mean ${meant}?`);
  return slug;
}
