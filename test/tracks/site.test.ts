import { expect, test } from 'vitest';
import { findAdapter } from '../../src/run/registry/registry.ts';
import { RUNNERS } from '../support/runner-repos.ts';

/** Each requirement of these files, with whether the site has it. */
async function answersFor(track, files) {
  const check = (await (await findAdapter(track)).site()).default;
  const runner = new Map(Object.entries(RUNNERS[track]));
  expect([...runner.keys()].sort()).toEqual(check.runnerFiles.toSorted());
  const solution = new Map(Object.entries(files).filter(([path]) => check.reads.test(path)));
  return check.requirements(solution).map((asked) => `${asked.name} ${check.availability(asked, runner).isThere}`);
}

test.each([
  ['[dependencies]\nstringcase = "0.4"', ['stringcase no']],
  ['[dependencies]\nitertools = "0.14"\nrand = "0.8"', ['itertools yes', 'rand yes']],
  ['[dependencies]\nitertools = "0.10.5"', ['itertools no']],
  ['[dependencies]\nitertools = "0.14.3"', ['itertools maybe']],
  ['[dependencies]\nitertools = "0.15"\nrand = "0.10"', ['itertools no', 'rand maybe']],
  ['[dependencies]\nitertools = "*"\nrand = ">=0.7, <0.9"', ['itertools yes', 'rand yes']],
  ['[dependencies]\nitertools = "0"\nrand = "0.*"', ['itertools yes', 'rand yes']],
  ['[dependencies]\nchance = { package = "rand", version = "0.9" }', ['rand yes']],
  ['[dependencies]\nrand = { git = "https://example.org/rand" }', ['rand no']],
  ['[dependencies]\nmine = { path = "mine" }', []],
  ['[target.\'cfg(windows)\'.dev-dependencies]\nabsent = "1"', ['absent no']],
  ['[workspace.dependencies]\nrand = "0.7"\n[dependencies]\nrand.workspace = true', ['rand no']],
  ['[package]\nrust-version = "1.90.1"', ['Rust yes']],
  ['[package]\nrust-version = "1.91"', ['Rust maybe']],
  ['not TOML', []],
])('Cargo.toml with %j', async (manifest, expected) => {
  expect(await answersFor('rust', { 'Cargo.toml': manifest })).toEqual(expected);
});

test.each([
  ['require golang.org/x/text v0.7.0', ['golang.org/x/text yes']],
  ['require golang.org/x/text v0.14.0', ['golang.org/x/text no']],
  ['require example.org/set v1.0.0', ['example.org/set no']],
  ['require example.org/unused v1.0.0', []],
  ['require example.org/set v0.0.0\nreplace example.org/set => ./set', []],
  ['go 1.21.4', ['Go yes']],
  ['go 1.21.5', ['Go no']],
])('go.mod with %j', async (lines, expected) => {
  const source = 'package a\nimport (\n"golang.org/x/text/cases"\n"example.org/set"\n)\n';
  expect(await answersFor('go', { 'go.mod': `module a\n${lines}\n`, 'a.go': source })).toEqual(expected);
});

test.each([
  ['java', "implementation 'org.apache.commons:commons-lang3:3.14.0'", ['org.apache.commons:commons-lang3 no']],
  ['java', 'implementation group: "com.google.guava", name: "guava", version: "1"', ['com.google.guava:guava yes']],
  ['java', "api 'org.old:gone:1'", ['org.old:gone no']],
  ['java', 'testImplementation "org.junit.jupiter:junit-jupiter"\n// api "a:b:1"', []],
  ['java', 'languageVersion = JavaLanguageVersion.of(21)', ['Java yes']],
  ['java', 'sourceCompatibility = JavaVersion.VERSION_25', ['Java maybe']],
  [
    'kotlin',
    'implementation("org.jetbrains.kotlinx:kotlinx-datetime:0.6.0")',
    ['org.jetbrains.kotlinx:kotlinx-datetime no'],
  ],
  ['kotlin', 'implementation("org.jetbrains:annotations:24")', ['org.jetbrains:annotations yes']],
  ['kotlin', 'kotlin("jvm") version "1.9.25"', ['Kotlin yes']],
  ['kotlin', 'kotlin("jvm") version "2.1.0"', ['Kotlin maybe']],
  ['groovy', 'implementation "org.apache.groovy:groovy-all:5.0.1"', ['Groovy maybe']],
  [
    'scala',
    '"org.typelevel" %% "cats-core" % "2"\n"org.typelevel" %% "spire" % "1"',
    ['org.typelevel:cats-core yes', 'org.typelevel:spire no'],
  ],
  ['scala', 'scalaVersion := "3.7.0"', ['Scala maybe']],
])('a %s build with %j', async (track, text, expected) => {
  expect(await answersFor(track, { [track === 'scala' ? 'build.sbt' : 'build.gradle']: text })).toEqual(expected);
});
