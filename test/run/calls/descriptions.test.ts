import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLED_DESCRIPTIONS } from '../../../exercises/index.ts';
import { seededRandom } from '../../../src/run/calls/random.ts';
import { BUNDLED_ADAPTERS } from '../../../tracks/index.ts';

const slugs = Object.keys(BUNDLED_DESCRIPTIONS);
const load = async (slug) => (await BUNDLED_DESCRIPTIONS[slug]()).default;

test('every description is listed', () => {
  const files = readdirSync(join(import.meta.dirname, '../../../exercises')).filter((name) => name.endsWith('.ts'));
  expect(['index', ...slugs].map((slug) => `${slug}.ts`).sort()).toEqual(files.sort());
});

test.each(slugs)('%s gives repeatable inputs, which are JSON and have an answer', async (slug) => {
  for (const call of Object.values(await load(slug))) {
    const inputsFor = (seed) => {
      const random = seededRandom(seed, slug);
      const ofKinds = Object.values(call.kinds).flatMap(({ askedBy = [], all, draw }) => [
        ...askedBy,
        ...(all?.().slice(0, 50) ?? []),
        ...(draw ? random.list(36, (index) => draw(random, 1 + (index % 12))) : []),
      ]);
      return [
        ...call.plain,
        ...ofKinds,
        ...Object.values(call.sized ?? {}).map(({ input, sizes }) => input(sizes[0], random)),
      ];
    };
    const inputs = inputsFor(5);
    expect(JSON.stringify(inputsFor(5))).toBe(JSON.stringify(inputs));
    for (const args of inputs) {
      const before = JSON.stringify(args);
      expect(args).toHaveLength(call.parameters.length);
      expect([undefined, Number.NaN]).not.toContain(call.answer(...args));
      expect(JSON.stringify(args)).toBe(before);
    }
  }
});

test('a binding names only exercises, calls and kinds that are described', async () => {
  const strays = [];
  for (const [track, loadAdapter] of Object.entries(BUNDLED_ADAPTERS)) {
    const caller = (await (await loadAdapter()).default.caller?.())?.default;
    for (const [slug, bindings] of Object.entries(caller?.bindings ?? {})) {
      const description = slugs.includes(slug) ? await load(slug) : {};
      const kinds = Object.values(description).flatMap((call) => Object.keys({ ...call.kinds, ...call.sized }));
      for (const { calls = {}, off = [] } of [bindings].flat()) {
        const unknown = [
          ...Object.keys(calls).filter((name) => !description[name]),
          ...off.filter((kind) => !kinds.includes(kind)),
        ];
        strays.push(...unknown.map((name) => `${track}/${slug}: ${name}`));
      }
    }
  }
  expect(strays).toEqual([]);
});
