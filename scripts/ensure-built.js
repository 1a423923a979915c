// Lets `npm start`, `npm test` and `npm pack` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// A global install from git passes its own options on, and so leaves the clone without the tools that build it.
const HERE = '--global=false --prefix .';

if (!existsSync('node_modules/esbuild')) {
  execSync(`npm ci --ignore-scripts --include=dev ${HERE}`, { stdio: 'inherit' });
}
await import('./build.js');
