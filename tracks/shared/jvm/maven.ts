import type { Context, Plan } from '../../../src/adapter/index.ts';
import { isAtLeast } from '../../../src/adapter/versions.ts';
import { fetchPackages } from '../missing-package.ts';
import { type Dependency, pomFor } from './dependency.ts';
import { installMaven } from './maven-install.ts';
import { DEPENDENCY_PLUGIN, MAVEN, mavenStep } from './maven-step.ts';

// An older Maven would visit any repository that a dependency names, so it does nothing but fetch a newer one.
const STAYS_ON_ITS_REPOSITORY = '3.9.7';
const NO_SUCH_JAR = /Could not resolve dependencies[\s\S]*?(Could not find artifact|was not found in)/;

/** The absolute paths of these jars and of all that they need, fetched once for each set. */
export function* resolveJars(context: Context, what: string, dependencies: Dependency[]): Plan<string[]> {
  if (dependencies.length === 0) return [];
  const pom = pomFor(dependencies);
  const jars = yield* context.cached('jars', pom, function* (folder) {
    const mentorsServes = isAtLeast(context.tool(MAVEN.name)?.version ?? '', STAYS_ON_ITS_REPOSITORY);
    const home = mentorsServes ? undefined : yield* installMaven(context);
    folder.write('pom.xml', pom);
    const goal = [
      ...['--ignore-transitive-repositories', `${DEPENDENCY_PLUGIN}:copy-dependencies`],
      ...['-DincludeScope=runtime', '-Dmdep.prependGroupId', `-DoutputDirectory=${folder.path('lib')}`],
    ];
    const step = mavenStep(context, `Fetching ${what}`, folder, goal, home);
    yield* fetchPackages(context, step, { manifest: 'The build file', sign: NO_SUCH_JAR });
  });
  return jars
    .list('lib')
    .filter((file) => file.endsWith('.jar'))
    .map((file) => jars.path(file));
}
