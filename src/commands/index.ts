import type { Command } from '@oclif/core';
import Config from './config.ts';
import Download from './download.ts';
import Test from './test.ts';

/** Every command by its oclif id. A command imports its work only when it runs, which keeps start-up short. */
export const COMMANDS: Record<string, Command.Class> = {
  config: Config,
  download: Download,
  test: Test,
};
