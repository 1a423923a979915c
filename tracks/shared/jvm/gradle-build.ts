import type { Context } from '../../../src/adapter/index.ts';
import { type Dependency, isExactVersion, parseDependency } from './dependency.ts';
import type { CustomBuild } from './language.ts';

export interface GradleBuild {
  dependencies: Dependency[];
  kotlinVersion?: string;
  usesJUnitPlatform: boolean;
}

const TOKEN = /"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[\s\S]*?\*\/|[\s\S]/g;
const TEST_TASK = String.raw`(?:test|tasks\.test|tasks\.withType<Test>|tasks\.named(?:<Test>)? "test")`;
const LOGGING_OPTION = 'events|exceptionFormat|show(?:StandardStreams|Causes|Exceptions|StackTraces)';
/** Statements, as `statementsOf` spells them, that change nothing about what is compiled or which tests run. */
const HARMLESS = [
  /^(plugins > id|apply plugin:) "(java|java-library|groovy|kotlin|eclipse|idea)"$/,
  /^plugins > (java|groovy|idea|eclipse|kotlin "jvm")$/,
  /^(buildscript > )?repositories > (mavenCentral|jcenter)$/,
  /^buildscript > dependencies > classpath "org\.jetbrains\.kotlin:kotlin-gradle-plugin:[^"]*"$/,
  /^import org\.gradle\.api\.tasks\.testing\.logging\.\w+$/,
  /^compile(Test)?Java\.options\.encoding = "UTF-8"$/,
  /^(group|version|description)( =)? "[^"]*"$/,
  new RegExp(`^${TEST_TASK} > testLogging(?: > |\\.)(?:${LOGGING_OPTION})\\b[\\w\\s.,="[\\]]*$`),
  /^(dependencies|repositories) >$/,
];
const JVM_PLUGIN = /^(plugins > (id )?|apply plugin: )"?(java|groovy|kotlin)\b/;
const HARMLESS_SETTINGS = /^rootProject\.name = "[^"]*"$/;
/** Gradle reads these besides the build script. */
const FURTHER_BUILD_FILE = /^(buildSrc\/|gradle\/libs\.versions\.toml$|src\/\w+\/java\/module-info\.java$)/;
const JUNIT_PLATFORM = new RegExp(`^${TEST_TASK} > useJUnitPlatform$`);
const KOTLIN_VERSION = /^(?:plugins > kotlin "jvm" version|buildscript > ext\.kotlin_version =) "([^"]*)"$/;
const DEPENDENCY =
  /^dependencies > (?:api|implementation|compile|runtimeOnly|test(?:Implementation|Compile|RuntimeOnly)) (?:(platform|kotlin) )?"([^"]*)"$/;
const NAMED_COORDINATES = /group: "([^"]*)", name: "([^"]*)", version: "([^"]*)"$/;

export function readGradleBuild({ copy }: Context): GradleBuild | CustomBuild {
  const file = ['build.gradle', 'build.gradle.kts'].find((name) => copy.exists(name));
  if (!file) return { customisation: 'there is no build.gradle' };
  const further = copy.list().find((path) => FURTHER_BUILD_FILE.test(path));
  if (further) return { customisation: `it has ${further}` };
  for (const settings of ['settings.gradle', 'settings.gradle.kts']) {
    const unknown = statementsOf(copy.read(settings) ?? '').find((statement) => !HARMLESS_SETTINGS.test(statement));
    if (unknown) return { customisation: `${settings} has ${unknown}` };
  }
  return parseGradleBuild(file, copy.read(file) ?? '');
}

/** Reads a build script without running it. One statement that xr does not know makes it a custom build. */
export function parseGradleBuild(file: string, script: string): GradleBuild | CustomBuild {
  const build: GradleBuild = { dependencies: [], usesJUnitPlatform: false };
  const statements = statementsOf(script);
  for (const statement of statements) {
    const dependency = dependencyIn(statement);
    const kotlinVersion = KOTLIN_VERSION.exec(statement)?.[1];
    if (dependency) build.dependencies.push(dependency);
    else if (kotlinVersion && isExactVersion(kotlinVersion)) build.kotlinVersion = kotlinVersion;
    else if (JUNIT_PLATFORM.test(statement)) build.usesJUnitPlatform = true;
    else if (!HARMLESS.some((pattern) => pattern.test(statement))) return { customisation: `${file} has ${statement}` };
  }
  return statements.some((statement) => JVM_PLUGIN.test(statement))
    ? build
    : { customisation: `${file} names no language` };
}

function dependencyIn(statement: string): Dependency | undefined {
  const [, form, name] = DEPENDENCY.exec(statement.replace(NAMED_COORDINATES, '"$1:$2:$3"')) ?? [];
  if (!name) return undefined;
  const coordinates = form === 'kotlin' ? `org.jetbrains.kotlin:kotlin-${name}` : name;
  const dependency = parseDependency(coordinates.replace(/:\$kotlin_version$/, ''));
  return dependency && form === 'platform' ? { ...dependency, isBom: true } : dependency;
}

/**
 * Each statement after the blocks around it, spelt alike for Groovy and Kotlin: `plugins > id "java"`.
 * An empty block, and a bracket without its partner, are statements too.
 */
function statementsOf(script: string): string[] {
  const statements: string[] = [];
  const blocks: { head: string; start: number }[] = [];
  const add = (text: string): number => statements.push([...blocks.map(({ head }) => head), text].join(' > ').trim());
  let pending = '';
  let openBrackets = 0;
  for (const [token] of `${script}\n`.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    openBrackets += Number(token === '(') - Number(token === ')');
    if (!/^[{};\n]$/.test(token)) {
      pending += /^[()]$/.test(token) ? ' ' : token.replaceAll("'", '"');
      continue;
    }
    const text = pending.replace(/\s+/g, ' ').trim();
    pending = '';
    if (token === '{') blocks.push({ head: text, start: statements.length });
    else if (text) add(text);
    if (token !== '}') continue;
    if (blocks.at(-1)?.start === statements.length) add('');
    if (!blocks.pop()) add('a } too many');
  }
  return blocks.length > 0 || openBrackets !== 0 ? [...statements, 'a bracket without its partner'] : statements;
}
