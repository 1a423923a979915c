import type { Tool } from '../src/adapter/index.ts';
import { CC, MAKE } from './shared/cc/toolchain.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, trackGuide } from './shared/exit-code/entry.ts';
import { activateUnityTests } from './shared/unity/test-file.ts';

const GET_ARM64 = apt('gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user', trackGuide('arm64-assembly'));
const CROSS_TOOLS: Tool[] = ['aarch64-linux-gnu-gcc', 'qemu-aarch64'].map((name) => ({ name, install: GET_ARM64 }));

export const entry: Entry = {
  verified: true,
  tools: [MAKE, ...(process.platform === 'linux' && process.arch === 'arm64' ? [CC] : CROSS_TOOLS)],
  activate: activateUnityTests,
  commands: () => [{ does: 'build', args: ['tests'] }, { args: [] }],
  passed: /^[1-9]\d* Tests 0 Failures 0 Ignored/m,
  noise: /:PASS$/,
  missing: { sign: /fatal error: [\w/-]+\.h: No such file/, install: GET_ARM64 },
};

export default exitCodeAdapter(entry);
