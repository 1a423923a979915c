import type { Adapter } from '../src/adapter/index.ts';

/** The bundled adapters by track slug, each loaded only when it is needed. */
export const BUNDLED_ADAPTERS: Record<string, () => Promise<{ default: Adapter }>> = {
  javascript: () => import('./javascript/index.ts'),
  typescript: () => import('./typescript/index.ts'),
  wasm: () => import('./wasm.ts'),
};
