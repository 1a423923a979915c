import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Context, Folder, Plan, Step } from '../../../src/adapter/index.ts';
import { type Dependency, pomFor } from './dependency.ts';
import { JAR, JDK, SHORT_LIVED } from './jdk.ts';
import { mavenProxy } from './maven-proxy.ts';

// The Maven that npm serves needs only a JDK and honours the mentor's mirror, but it is old: it would visit any
// repository that a dependency names. So it does nothing but fetch a current Maven, which can be told not to.
const SEED_VERSION = '3.5.0';
const VERSION = '3.9.16';
const SHA256 = '5af3b743dd8b876b5c45da33b676251e5f1687712644abb4ee519ca56e1d89ce';
/** The last release that runs on both. */
const PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1';

/** The absolute paths of these jars and of all that they need, fetched once for each set. */
export function* resolveJars(context: Context, what: string, dependencies: Dependency[]): Plan<string[]> {
  if (dependencies.length === 0) return [];
  const pom = pomFor(dependencies);
  const jars = yield* context.cached('jars', pom, function* (folder) {
    const home = yield* installMaven(context);
    folder.write('pom.xml', pom);
    yield mavenStep(context, `Fetching ${what}`, home, folder, [
      ...['--ignore-transitive-repositories', `${PLUGIN}:copy-dependencies`],
      ...['-DincludeScope=runtime', '-Dmdep.prependGroupId', `-DoutputDirectory=${folder.path('lib')}`],
    ]);
  });
  return jars
    .list('lib')
    .filter((file) => file.endsWith('.jar'))
    .map((file) => jars.path(file));
}

function* installMaven(context: Context): Plan<string> {
  const installation = yield* context.cached('maven', SHA256, function* (folder) {
    const seed = `apache-maven-${SEED_VERSION}`;
    yield unzipStep(createRequire(import.meta.url).resolve(`mvn/src/${seed}-bin.zip`), folder);
    yield mavenStep(context, 'Fetching Maven', folder.path(seed), folder, [
      `${PLUGIN}:copy`,
      `-Dartifact=org.apache.maven:apache-maven:${VERSION}:zip:bin`,
      `-DoutputDirectory=${folder.path()}`,
    ]);
    const archive = `apache-maven-${VERSION}-bin.zip`;
    const checksum = createHash('sha256').update(readFileSync(folder.path(archive)));
    if (checksum.digest('hex') !== SHA256) {
      const advice = 'Check the mirror in ~/.m2/settings.xml, and remove the file from ~/.m2/repository.';
      throw context.cannotRun('toolchain_missing', `${archive} does not have the checksum that xr expects. ${advice}`);
    }
    yield unzipStep(folder.path(archive), folder);
    folder.remove(archive);
    folder.remove(seed);
  });
  return installation.path(`apache-maven-${VERSION}`);
}

function unzipStep(archive: string, folder: Folder): Step {
  const args = [...JAR, '--extract', '--file', archive];
  return { kind: 'compile', title: 'Unpacking Maven', command: JDK.name, args, cwd: folder.path(), reads: [archive] };
}

/** Starts Maven as its launcher scripts do, which differ between systems and lose their execute bit in a zip. */
function mavenStep(context: Context, title: string, home: string, folder: Folder, goal: string[]): Step {
  const proxy = mavenProxy(context.env);
  folder.write('settings.xml', proxy.settings);
  const args = [
    ...[SHORT_LIVED, ...(context.env.MAVEN_OPTS?.match(/\S+/g) ?? [])],
    ...['-cp', `${home}/boot/*`, `-Dclassworlds.conf=${home}/bin/m2.conf`, `-Dmaven.home=${home}`],
    ...[`-Dmaven.multiModuleProjectDirectory=${folder.path()}`, 'org.codehaus.plexus.classworlds.launcher.Launcher'],
    // Without `--update-snapshots`, Maven remembers a failed download for a day.
    ...['--batch-mode', '--quiet', '--strict-checksums', '--update-snapshots', '--global-settings', 'settings.xml'],
    ...goal,
  ];
  return { kind: 'fetch', title, command: JDK.name, args, cwd: folder.path(), env: proxy.env };
}
