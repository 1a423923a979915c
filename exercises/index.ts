import type { Description } from '../src/adapter/index.ts';

export const BUNDLED_DESCRIPTIONS: Record<string, () => Promise<{ default: Description }>> = {
  acronym: () => import('./acronym.ts'),
  'circular-buffer': () => import('./circular-buffer.ts'),
  'perfect-numbers': () => import('./perfect-numbers.ts'),
  sublist: () => import('./sublist.ts'),
};
