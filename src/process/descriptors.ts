import { openSync, readdirSync, readFileSync } from 'node:fs';

const CLOSE_ON_EXEC = 0o2000000;

let nullDevice: number | undefined;

/**
 * A child's `stdio` entries from `first` on, which put /dev/null in place of what the mentor's shell or editor left
 * open, such as a terminal or a socket. On Linux, Node withholds those only up to number 15; on macOS, all of them.
 */
export function maskInheritedDescriptors(first: number): (number | 'ignore')[] {
  if (process.platform !== 'linux') return [];
  const inherited = readdirSync('/proc/self/fd')
    .map(Number)
    .filter((descriptor) => descriptor >= first && reachesChildren(descriptor));
  if (inherited.length === 0) return [];
  nullDevice ??= openSync('/dev/null', 'r+');
  const masks = Array<number | 'ignore'>(Math.max(...inherited) + 1 - first).fill('ignore');
  for (const descriptor of inherited) masks[descriptor - first] = nullDevice;
  return masks;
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
