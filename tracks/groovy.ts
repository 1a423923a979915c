import type { Adapter, Context } from '../src/adapter/index.ts';
import { jvmAdapter } from './shared/jvm/adapter.ts';
import type { Dependency } from './shared/jvm/dependency.ts';
import { readGradleBuild } from './shared/jvm/gradle-build.ts';
import { hasJdk } from './shared/jvm/jdk.ts';
import { isJUnit, removeSkipAnnotations, withLauncher } from './shared/jvm/junit-platform.ts';
import type { CustomBuild, StockBuild } from './shared/jvm/language.ts';
import { usableVersion } from './shared/jvm/usable-version.ts';

const SAMPLE = `import spock.lang.*

class SampleTest extends Specification {
    def "passes"() {
        expect:
        text.split(" ").collect { "$it".size() }.sum() == expected

        where:
        text   || expected
        "a bc" || 3
    }
}
`;

function readBuild(context: Context): StockBuild | CustomBuild {
  const gradle = readGradleBuild(context);
  if ('customisation' in gradle) return gradle;
  const { dependencies } = gradle;
  const groovy = dependencies.find(({ group, artifact }) => isGroovy(group) && /^groovy(-all)?$/.test(artifact));
  const spock = dependencies.find(({ group, artifact }) => group === 'org.spockframework' && artifact === 'spock-core');
  if (!groovy?.version || !spock?.version) return { customisation: 'it names no version of Groovy or Spock' };

  const version = usableVersion(context, 'Groovy', groovy.version, hasJdk(context, '25') ? '4.0.29' : '4.0.24');
  // Each Spock is built for one line of Groovy.
  const spockVersion = spock.version.endsWith(`-groovy-${version[0]}.0`) ? spock.version : '2.3-groovy-4.0';
  const core: Dependency = { group: 'org.apache.groovy', artifact: 'groovy', version };
  const framework = withLauncher([core, { ...spock, version: spockVersion }, ...dependencies.filter(isJUnit)]);
  return {
    framework,
    libraries: dependencies.filter((dependency) => !isJUnit(dependency) && ![groovy, spock].includes(dependency)),
    compiler: {
      // Spock is a plug-in of the compiler.
      dependencies: framework,
      mainClass: 'org.codehaus.groovy.tools.FileSystemCompiler',
      flags: ['--encoding', 'UTF-8'],
    },
    sample: SAMPLE,
  };
}

function isGroovy(group: string): boolean {
  return group === 'org.apache.groovy' || group === 'org.codehaus.groovy';
}

const adapter = jvmAdapter({
  folder: 'groovy',
  extension: 'groovy',
  buildTool: 'gradle',
  runner: 'JUnitRunner',
  readBuild,
  activate: removeSkipAnnotations,
  testDeclaration: /^[ \t]*def ["']/gm,
  site: {
    language: 'Groovy',
    files: ['pom.xml'],
    siteVersion: /<groovy\.version>([\d.]+)/,
    askedVersion: /\.groovy:groovy(?:-all)?:([\d.]+)/,
    established: '4.0.99',
  },
});

// Groovy's compiler has no warnings to show.
export default { ...adapter, linter: undefined } satisfies Adapter;
