import { renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inExercise, trackRepo } from './track-repo.ts';

const locked = (name, version) => `[[package]]\nname = "${name}"\nversion = "${version}"\n`;
const dependency = (group, artifact) =>
  `<dependency><groupId>${group}</groupId>\n<artifactId>${artifact}</artifactId></dependency>`;

/** Made-up test runners, laid out as Exercism's are. */
export const RUNNERS = {
  rust: {
    Dockerfile: 'FROM rust:1.90.0-slim AS build\nFROM rustlang/rust@sha256:0\n',
    'local-registry/Cargo.lock':
      `${locked('itertools', '0.14.0')}source = "registry"\ndependencies = ["rand 0.8.5"]\n` +
      locked('rand', '0.8.5') +
      locked('rand', '0.9.2'),
  },
  go: {
    Dockerfile: 'FROM golang:1.21.4-alpine3.18@sha256:0\n',
    'external-packages/go.mod': 'module external\ngo 1.21\nrequire (\n\tgolang.org/x/text v0.7.0\n)\n',
  },
  java: {
    Dockerfile: 'FROM gradle:8-jdk17 AS build\nFROM eclipse-temurin:21.0.2_13-jdk\n',
    'build.gradle':
      "dependencies {\n  implementation 'com.google.guava:guava:33.0.0-jre'\n  // api 'org.old:gone:1'\n}\n",
  },
  kotlin: {
    'examples/template/pom.xml': `<kotlin.version>1.9.0</kotlin.version>${dependency('org.jetbrains.kotlin', 'kotlin-stdlib')}`,
  },
  groovy: { 'pom.xml': `<groovy.version>4.0.24</groovy.version>${dependency('org.apache.groovy', 'groovy')}` },
  scala: {
    'build.sbt': 'ThisBuild / scalaVersion     := "3.4.2"\n',
    'project/Dependencies.scala': 'val lens = "dev.optics" %%  "monocle-core"  % version\n',
  },
};

/** The settings for a track with one exercise, and its test runner beside it. */
export async function trackWithRunner(track, slug, files) {
  const { dir, env } = await trackRepo(track, inExercise(slug, files));
  const runner = join(dirname(dir), `${track}-test-runner`);
  renameSync((await trackRepo('runner', RUNNERS[track])).dir, runner);
  return { env, runner };
}
