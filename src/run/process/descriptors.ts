import { closeSync, existsSync, readdirSync, readFileSync } from 'node:fs';

const CLOSE_ON_EXEC = 0o2000000;
const LAST_THAT_NODE_WITHHOLDS = 15;

/**
 * Closes what the mentor's shell or editor left open, such as a terminal or a socket, so that no step inherits it.
 * Only Linux passes those on. Call it first, before a library's thread can open a file that looks inherited.
 */
export function closeInheritedDescriptors(): void {
  if (process.platform !== 'linux' || !existsSync('/proc/self/fd')) return;
  for (const descriptor of readdirSync('/proc/self/fd').map(Number)) {
    if (descriptor > LAST_THAT_NODE_WITHHOLDS && reachesChildren(descriptor)) closeSync(descriptor);
  }
}

function reachesChildren(descriptor: number): boolean {
  try {
    const flags = /^flags:\s*([0-7]+)/m.exec(readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8'))?.[1];
    return flags !== undefined && (Number.parseInt(flags, 8) & CLOSE_ON_EXEC) === 0;
  } catch {
    // Closed since the listing, as the listing's own is.
    return false;
  }
}
