import type { Adapter } from '../src/adapter/index.ts';
import { TABLE_TRACKS } from './exit-code/slugs.ts';

function fromTable(track: string): () => Promise<{ default: Adapter }> {
  return async () => ({ default: (await import('./exit-code/index.ts')).tableAdapter(track) });
}

/** The bundled adapters by track slug, each loaded only when it is needed. */
export const BUNDLED_ADAPTERS: Record<string, () => Promise<{ default: Adapter }>> = {
  ...Object.fromEntries(TABLE_TRACKS.map((track) => [track, fromTable(track)])),
  awk: () => import('./awk.ts'),
  bash: () => import('./bash.ts'),
  c: () => import('./c/index.ts'),
  cpp: () => import('./cpp/index.ts'),
  elixir: () => import('./elixir/index.ts'),
  csharp: () => import('./csharp.ts'),
  fsharp: () => import('./fsharp.ts'),
  go: () => import('./go/index.ts'),
  groovy: () => import('./groovy.ts'),
  haskell: () => import('./haskell/index.ts'),
  java: () => import('./java/index.ts'),
  javascript: () => import('./javascript/index.ts'),
  jq: () => import('./jq.ts'),
  kotlin: () => import('./kotlin.ts'),
  perl5: () => import('./perl5/index.ts'),
  php: () => import('./php/index.ts'),
  python: () => import('./python/index.ts'),
  ruby: () => import('./ruby/index.ts'),
  rust: () => import('./rust/index.ts'),
  scala: () => import('./scala/index.ts'),
  scheme: () => import('./scheme/index.ts'),
  sqlite: () => import('./sqlite.ts'),
  swift: () => import('./swift/index.ts'),
  typescript: () => import('./typescript/index.ts'),
  unison: () => import('./unison/index.ts'),
  vbnet: () => import('./vbnet.ts'),
  wasm: () => import('./wasm.ts'),
  'x86-64-assembly': () => import('./x86-64-assembly.ts'),
};
