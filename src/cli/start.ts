import Module from 'node:module';
import { join } from 'node:path';
import { cacheDir } from '../base/system/paths.ts';

// Both apply only to modules that load later, hence the lazy import. Node 20 has no compile cache.
(Module as { enableCompileCache?(folder: string): void }).enableCompileCache?.(join(cacheDir(), 'start-up'));
if (process.env.XR_DEBUG) process.setSourceMapsEnabled(true);
// npm has checked the version of Node, and oclif's own check would load semver at every start.
process.env.OCLIF_DISABLE_ENGINE_WARNING = 'true';

const { main } = await import('./main.ts');
await main();
