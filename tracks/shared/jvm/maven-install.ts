import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Context, Folder, Plan, Step } from '../../../src/adapter/index.ts';
import { JAR, JDK, SHORT_LIVED } from './jdk.ts';
import { mentorsSettings, mirrorOfCentral } from './maven-mirror.ts';
import { mavenProxy } from './maven-proxy.ts';
import { DEPENDENCY_PLUGIN, MAVEN, mavenOptions, mavenStep } from './maven-step.ts';

const VERSION = '3.9.16';
const SHA256 = '5af3b743dd8b876b5c45da33b676251e5f1687712644abb4ee519ca56e1d89ce';
const ARCHIVE = `apache-maven-${VERSION}-bin.zip`;
const TITLE = 'Fetching Maven';

/** Puts Apache's own distribution into the cache, and returns its folder. */
export function* installMaven(context: Context): Plan<string> {
  const installation = yield* context.cached('maven', SHA256, function* (folder) {
    yield context.tool(MAVEN.name) ? fetchWithMaven(context, folder) : fetchDirectly(context, folder);
    const checksum = createHash('sha256').update(readFileSync(folder.path(ARCHIVE)));
    if (checksum.digest('hex') !== SHA256) {
      const advice = 'Check the mirror in ~/.m2/settings.xml, and remove any copy from ~/.m2/repository.';
      throw context.cannotRun('toolchain_missing', `${ARCHIVE} does not have the checksum that xr expects. ${advice}`);
    }
    const args = [...JAR, '--extract', '--file', ARCHIVE];
    yield { kind: 'compile', title: 'Unpacking Maven', command: JDK.name, args, cwd: folder.path() };
    folder.remove(ARCHIVE);
  });
  return installation.path(`apache-maven-${VERSION}`);
}

/** The mentor's older Maven knows their settings best. */
function fetchWithMaven(context: Context, folder: Folder): Step {
  const artifact = `-Dartifact=org.apache.maven:apache-maven:${VERSION}:zip:bin`;
  const goal = [`${DEPENDENCY_PLUGIN}:copy`, artifact, `-DoutputDirectory=${folder.path()}`];
  return mavenStep(context, TITLE, folder, goal);
}

function fetchDirectly(context: Context, folder: Folder): Step {
  const { url, username, password = '' } = mirrorOfCentral(mentorsSettings(context.env), context.env);
  const proxy = mavenProxy(context.env);
  const program = context.harness('shared/jvm/harness/Download.java');
  return {
    kind: 'fetch',
    title: TITLE,
    command: JDK.name,
    args: [SHORT_LIVED, ...proxy.properties, ...mavenOptions(context), program, folder.path(ARCHIVE)],
    env: {
      ...proxy.env,
      ...(username && { XR_MIRROR_USERNAME: username, XR_MIRROR_PASSWORD: password }),
      XR_ADDRESS: `${url}/org/apache/maven/apache-maven/${VERSION}/${ARCHIVE}`,
    },
  };
}
