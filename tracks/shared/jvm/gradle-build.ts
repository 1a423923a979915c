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
/** Statements, as `statementsOf` spells them, that change nothing about what is compiled or which tests run. */
const HARMLESS = [
  /^(plugins > id|apply plugin:) "(java|java-library|groovy|kotlin|eclipse|idea)"$/,
  /^plugins > (java|groovy|idea|eclipse|kotlin "jvm")$/,
  /^(buildscript > )?repositories > (mavenCentral|jcenter)$/,
  /^buildscript > dependencies > classpath "org\.jetbrains\.kotlin:kotlin-gradle-plugin:[^"]*"$/,
  /^import org\.gradle\.api\.tasks\.testing\.logging\.\w+$/,
  /^compile(Test)?Java\.options\.encoding = "UTF-8"$/,
  /^(group|version|description)( =)? "[^"]*"$/,
  new RegExp(`^${TEST_TASK} > testLogging[ .]`),
];
const JUNIT_PLATFORM = new RegExp(`^${TEST_TASK} > useJUnitPlatform$`);
const KOTLIN_VERSION = /^(?:plugins > kotlin "jvm" version|buildscript > ext\.kotlin_version =) "([^"]*)"$/;
const DEPENDENCY =
  /^dependencies > (?:api|implementation|compile|runtimeOnly|test(?:Implementation|Compile|RuntimeOnly)) (?:(platform|kotlin) )?"([^"]*)"$/;
const NAMED_COORDINATES = /group: "([^"]*)", name: "([^"]*)", version: "([^"]*)"$/;

export function readGradleBuild({ copy }: Context): GradleBuild | CustomBuild {
  const file = ['build.gradle', 'build.gradle.kts'].find((name) => copy.exists(name));
  return file ? parseGradleBuild(file, copy.read(file) ?? '') : { customisation: 'there is no build.gradle' };
}

/** Reads a build script without running it. One statement that xr does not know makes it a custom build. */
export function parseGradleBuild(file: string, script: string): GradleBuild | CustomBuild {
  const build: GradleBuild = { dependencies: [], usesJUnitPlatform: false };
  for (const statement of statementsOf(script)) {
    const dependency = dependencyIn(statement);
    const kotlinVersion = KOTLIN_VERSION.exec(statement)?.[1];
    if (dependency) build.dependencies.push(dependency);
    else if (kotlinVersion && isExactVersion(kotlinVersion)) build.kotlinVersion = kotlinVersion;
    else if (JUNIT_PLATFORM.test(statement)) build.usesJUnitPlatform = true;
    else if (!HARMLESS.some((pattern) => pattern.test(statement))) return { customisation: `${file} has ${statement}` };
  }
  return build;
}

function dependencyIn(statement: string): Dependency | undefined {
  const [, form, name] = DEPENDENCY.exec(statement.replace(NAMED_COORDINATES, '"$1:$2:$3"')) ?? [];
  if (!name) return undefined;
  const coordinates = form === 'kotlin' ? `org.jetbrains.kotlin:kotlin-${name}` : name;
  const dependency = parseDependency(coordinates.replace(/:\$kotlin_version$/, ''));
  return dependency && form === 'platform' ? { ...dependency, isBom: true } : dependency;
}

/** Each statement after the blocks around it, spelt alike for Groovy and Kotlin: `plugins > id "java"`. */
function statementsOf(script: string): string[] {
  const statements: string[] = [];
  const blocks: string[] = [];
  let pending = '';
  for (const [token] of `${script}\n`.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (!/^[{};\n]$/.test(token)) {
      pending += /^[()]$/.test(token) ? ' ' : token.replaceAll("'", '"');
      continue;
    }
    const text = pending.replace(/\s+/g, ' ').trim();
    pending = '';
    if (token === '{') blocks.push(text);
    else if (text) statements.push([...blocks, text].join(' > '));
    if (token === '}') blocks.pop();
  }
  return statements;
}
