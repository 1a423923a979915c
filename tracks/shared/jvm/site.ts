import type { Availability, Requirement, SiteCheck, TextFiles } from '../../../src/adapter/index.ts';
import { isAtLeast } from '../../../src/adapter/versions.ts';
import { packageName } from './dependency.ts';
import type { SiteRunner } from './language.ts';

const COMMENT = /<!--[\s\S]*?-->|\/\*[\s\S]*?\*\/|(?<![:\w])\/\/.*/g;
const DECLARATIONS = [
  /\b(?:api|implementation|compile|runtimeOnly|compileOnly|test(?:Implementation|Compile|RuntimeOnly))[ (]+["']([\w.-]+):([\w.-]+)/g,
  /\bgroup *[:=] *["']([\w.-]+)["'], *name *[:=] *["']([\w.-]+)["']/g,
  /"([\w.-]+)" *%%? *"([\w.-]+)" *%/g,
  /<dependency>\s*<groupId>([\w.-]+)<\/groupId>\s*<artifactId>([\w.-]+)</g,
];
/** The test frameworks and the languages' own libraries, which the site brings whatever the build file says. */
const BUILT_IN =
  /^(junit|org\.(junit\b.*|assertj|hamcrest|spockframework|scalatest|scalactic|scala-lang|(apache|codehaus)\.groovy)):|^org\.jetbrains\.kotlin:kotlin-(stdlib|test)/;
/** What comes along with a group's jars. */
const TRANSITIVE: Record<string, RegExp> = {
  'com.fasterxml.jackson.core': /^com\.fasterxml\.jackson\.core:/,
  'com.google.guava': /^(com\.google\.(guava|errorprone|j2objc)|org\.jspecify):/,
  'dev.optics': /^org\.typelevel:cats-(core|free|kernel)$/,
  'io.reactivex.rxjava2': /^org\.reactivestreams:/,
  'org.assertj': /^net\.bytebuddy:byte-buddy$/,
  'org.jetbrains.kotlin': /^org\.jetbrains:annotations$/,
  'org.junit.jupiter': /^org\.(opentest4j|apiguardian):/,
  'org.scalatest': /^org\.scala-lang\.modules:scala-xml$/,
  'org.scalatestplus': /^org\.(scalacheck|scalatestplus):/,
};
const MISSING_CLASS =
  /package \S+ does not exist|unresolved[ _]reference|unable to resolve class|is not a member of|not found:/i;

/** As `group:artifact`, from a Gradle script, an sbt build or a POM. */
function packagesIn(text: string): string[] {
  const matches = DECLARATIONS.flatMap((pattern) => [...text.replace(COMMENT, '').matchAll(pattern)]);
  return [...new Set(matches.map(([, group = '', artifact = '']) => packageName({ group, artifact })))];
}

/** The JVM tracks' runners ignore the solution's build file, and compile against the jars that they were built with. */
export function jvmSiteCheck({ language, files, askedVersion, siteVersion, established }: SiteRunner): SiteCheck {
  function requirements(solution: TextFiles): Requirement[] {
    const build = [...solution.values()].join('\n').replace(COMMENT, '');
    const names = packagesIn(build).filter((name) => !BUILT_IN.test(name));
    const packages = names.map((name): Requirement => ({ kind: 'package', name }));
    const version = askedVersion.exec(build)?.slice(1).find(Boolean);
    if (!version) return packages;
    return [...packages, { kind: 'language', name: language, version, isEstablished: isAtLeast(established, version) }];
  }

  function availability({ kind, name, version = '' }: Requirement, runner: TextFiles): Availability {
    const text = files.map((file) => runner.get(file)).join('\n');
    if (kind === 'language') {
      const has = [...text.matchAll(new RegExp(siteVersion, 'gm'))].at(-1)?.[1];
      // A patch release brings no syntax, and the code need not use what is new.
      const isRecentEnough = has && isAtLeast(has, version.split('.', 2).join('.'));
      return { isThere: isRecentEnough ? 'yes' : 'maybe', versions: has ? [has] : [] };
    }
    const jars = packagesIn(text);
    const isThere = jars.some((jar) => jar === name || TRANSITIVE[jar.replace(/:.*/, '')]?.test(name));
    return { isThere: isThere ? 'yes' : jars.length > 0 ? 'no' : 'maybe' };
  }

  return {
    reads: /^build\.(gradle(\.kts)?|sbt)$/,
    requirements,
    runnerFiles: files,
    availability,
    ignoresBuildFile: MISSING_CLASS,
  };
}
