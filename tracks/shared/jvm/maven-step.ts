import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Context, Folder, Step, Tool } from '../../../src/adapter/index.ts';
import { JDK, jdkOf, SHORT_LIVED } from './jdk.ts';
import { mavenProxy } from './maven-proxy.ts';

export const MAVEN: Tool = {
  name: 'mvn',
  probe: ['--batch-mode', '--version'],
  inspect: (output) => ({
    version: /Apache Maven ([\d.]+)/.exec(output)?.[1],
    facts: { home: /^Maven home: (.*)/m.exec(output)?.[1]?.trim() ?? '' },
  }),
  // The least that the plugin runs on.
  minimum: '3.2.5',
  install: 'sudo apt install maven. Without it, xr fetches its own',
  optional: true,
};

export const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1';

export function mavenOptions({ env }: Context): string[] {
  return env.MAVEN_OPTS?.match(/\S+/g) ?? [];
}

/** Runs a goal in `folder`, with the Maven that xr unpacked in `home`, or else with the mentor's. */
export function mavenStep(context: Context, title: string, folder: Folder, goal: string[], home?: string): Step {
  const proxy = mavenProxy(context.env);
  const global = join(context.tool(MAVEN.name)?.facts.home ?? folder.path(), 'conf', 'settings.xml');
  folder.write('settings.xml', proxy.settings);
  const settings = proxy.properties.length === 0 && existsSync(global) ? global : 'settings.xml';
  // Without `--update-snapshots`, Maven remembers a failed download for a day.
  const flags = ['--batch-mode', '--quiet', '--strict-checksums', '--update-snapshots', '--global-settings', settings];
  const env = { ...proxy.env, JAVA_HOME: jdkOf(context).facts.home ?? '' };
  const step = { kind: 'fetch', title, cwd: folder.path(), env } as const;
  if (!home) return { ...step, command: MAVEN.name, args: [...flags, ...goal] };
  // As its launcher scripts do, which differ between systems and lose their execute bit in a zip.
  const launch = [
    ...[SHORT_LIVED, ...mavenOptions(context)],
    ...['-cp', `${home}/boot/*`, `-Dclassworlds.conf=${home}/bin/m2.conf`, `-Dmaven.home=${home}`],
    ...[`-Dmaven.multiModuleProjectDirectory=${folder.path()}`, 'org.codehaus.plexus.classworlds.launcher.Launcher'],
  ];
  return { ...step, command: JDK.name, args: [...launch, ...flags, ...goal] };
}
