import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSbtBuild } from '../../tracks/scala/sbt-build.ts';
import { parseDependency } from '../../tracks/shared/jvm/dependency.ts';
import { parseGradleBuild } from '../../tracks/shared/jvm/gradle-build.ts';
import { removeSkipAnnotations } from '../../tracks/shared/jvm/junit-platform.ts';
import { mirrorOfCentral } from '../../tracks/shared/jvm/maven-mirror.ts';
import { mavenProxy } from '../../tracks/shared/jvm/maven-proxy.ts';

describe('a Gradle build', () => {
  test('gives its dependencies in each spelling', () => {
    const script = `plugins { kotlin("jvm") version "2.1.0" } /* a { note */
      dependencies {
        implementation 'a.b:one:1.0' // why
        testImplementation(platform("a.b:bom:2"))
        compile group: 'a.b', name: 'two', version: '3'; testImplementation(kotlin("test"))
      }
      tasks.withType<Test> { useJUnitPlatform() }`;
    expect(parseGradleBuild('build.gradle', script)).toEqual({
      kotlinVersion: '2.1.0',
      usesJUnitPlatform: true,
      dependencies: [
        { group: 'a.b', artifact: 'one', version: '1.0' },
        { group: 'a.b', artifact: 'bom', version: '2', isBom: true },
        { group: 'a.b', artifact: 'two', version: '3' },
        { group: 'org.jetbrains.kotlin', artifact: 'kotlin-test' },
      ],
    });
  });

  test.each([
    'repositories { maven { url "https://example.invalid" } }',
    'dependencies { implementation files("lib/a.jar") }',
    'dependencies { implementation "a:b:1.+" }',
    'dependencies { implementation "a:b:1-SNAPSHOT" }',
    'dependencies { annotationProcessor "a:b:1" }',
    'test { exclude "**/Hard*" }',
    'apply from: "other.gradle"',
    'test { testLogging { exclude("**/Hard*") } }',
    'test { useJUnitPlatform()',
    'test { useJUnitPlatform( }',
    'test { useJUnitPlatform() } }',
    'unknown { }',
  ])('is customised by %s', (script) => {
    expect(parseGradleBuild('build.gradle', `plugins { id "java" }\n${script}`)).toHaveProperty('customisation');
  });

  test('is customised if it names no language', () => {
    expect(parseGradleBuild('build.gradle', 'repositories { mavenCentral() }')).toHaveProperty('customisation');
  });
});

describe('an sbt build', () => {
  test('gives its dependencies, for its line of Scala', () => {
    const script = `scalaVersion := "2.13.6" // why
      val shared = "1.2"
      libraryDependencies ++= Seq(
        "a.b" %% "one" % shared,
        "a.b" % "two" % "3" % Test
      )`;
    expect(parseSbtBuild(script)).toEqual({
      scalaVersion: '2.13.6',
      dependencies: [
        { group: 'a.b', artifact: 'one_2.13', version: '1.2' },
        { group: 'a.b', artifact: 'two', version: '3' },
      ],
    });
  });

  test.each([
    'resolvers += "x" at "https://example.invalid"',
    'libraryDependencies += "a" % "b" % "1" from "https://example.invalid/b.jar"',
    'libraryDependencies += "a" % "b" % "latest.release"',
    'scalacOptions += "-Werror"',
  ])('is customised by %s', (line) => {
    expect(parseSbtBuild(`scalaVersion := "3.4.2"\n${line}`)).toHaveProperty('customisation');
  });
});

test('coordinates never carry markup, variables or paths into a POM', () => {
  const part = fc.string({ unit: fc.constantFrom(...'a1.1a-/<${'), maxLength: 4 });
  fc.assert(
    fc.property(fc.tuple(part, part, part), (parts) => {
      expect(Object.values(parseDependency(parts.join(':')) ?? {}).join(' ')).not.toMatch(/[<$/]|\.\./);
    }),
    { numRuns: 1000 },
  );
});

test('skip annotations go, while lines, imports and strings stay', () => {
  const source =
    'import a.Ignore;\n@Disabled("a ) b" +\n"c")\n@Test @org.junit.Ignore fun a() = "@Ignore"\n@DisabledOnOs(MAC)';
  expect(removeSkipAnnotations(source)).toBe('import a.Ignore;\n\n\n@Test  fun a() = "@Ignore"\n@DisabledOnOs(MAC)');
});

test("the mentor's proxy reaches Maven, without its password in a file", () => {
  const { settings, env } = mavenProxy({
    HTTPS_PROXY: 'http://me:p%40ss@127.0.0.1:3128',
    no_proxy: '.example.invalid',
  });
  expect(settings).toContain('<port>3128</port>');
  expect(settings).not.toMatch(/p(@|%40)ss/);
  expect(env).toMatchObject({ XR_PROXY_PASSWORD: 'p@ss', XR_PROXY_NONPROXYHOSTS: 'example.invalid|*.example.invalid' });
  expect(mavenProxy({}).settings).toBe('<settings/>');
});

test("without Maven, the mentor's mirror of Central is read from their settings", () => {
  const mirror = (id, of) =>
    `<mirror><id>${id}</id><mirrorOf>${of}</mirrorOf><url>https://${id}.invalid/</url></mirror>`;
  const server = `<server><id>all</id><username>me</username><password>\${env.SECRET}</password></server>`;
  const settings = `<!-- ${mirror('off', '*')} -->${mirror('other', '*,!central')}${mirror('all', 'external:*')}${server}`;
  expect(mirrorOfCentral(settings, { SECRET: 's' })).toEqual({
    url: 'https://all.invalid',
    username: 'me',
    password: 's',
  });
  expect(mirrorOfCentral(settings + mirror('exact', 'central'), {}).url).toBe('https://exact.invalid');
  expect(mirrorOfCentral('', {}).url).toContain('apache.org');
});
