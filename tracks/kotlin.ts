import type { Context, Lint } from '../src/adapter/index.ts';
import { isAtLeast } from '../src/adapter/versions.ts';
import { jvmAdapter } from './shared/jvm/adapter.ts';
import type { Dependency } from './shared/jvm/dependency.ts';
import { readGradleBuild } from './shared/jvm/gradle-build.ts';
import { hasJdk } from './shared/jvm/jdk.ts';
import {
  isJUnit,
  isJupiter,
  JUNIT_4,
  JUNIT_TEST,
  removeSkipAnnotations,
  withLauncher,
} from './shared/jvm/junit-platform.ts';
import type { CustomBuild, StockBuild } from './shared/jvm/language.ts';
import { usableVersion } from './shared/jvm/usable-version.ts';

const GROUP = 'org.jetbrains.kotlin';
const WARNING = /^(.+\.kt):(\d+):(\d+): warning: (?:\[(\w+)\] )?(.*)$/gm;
const SAMPLE = `import kotlin.test.*

data class Word(val text: String)

class SampleTest {
    @Test
    fun passes() {
        val sizes = "a bc".split(" ").map(::Word).associate { it.text to it.text.length }
        for ((text, size) in sizes) assertEquals(size, when (text) { "a" -> 1 else -> "$size".toInt() })
        assertFailsWith<IllegalArgumentException> { require(sizes.isEmpty()) { "not empty" } }
    }
}
`;

function readBuild(context: Context): StockBuild | CustomBuild {
  const gradle = readGradleBuild(context);
  if ('customisation' in gradle) return gradle;
  const { dependencies, usesJUnitPlatform } = gradle;
  // Builds that name no version here are from the days of Kotlin 1, whose last release still takes their code.
  const least = hasJdk(context, '25') ? '2.2.21' : '1.9.25';
  const version = usableVersion(context, 'Kotlin', gradle.kotlinVersion ?? '1.9.25', least);
  const kotlin = (name: string): Dependency => ({ group: GROUP, artifact: `kotlin-${name}`, version });
  const jupiter = { group: 'org.junit.jupiter', artifact: 'junit-jupiter' };
  const testing =
    usesJUnitPlatform || dependencies.some(isJupiter)
      ? [kotlin('test-junit5'), jupiter]
      : [kotlin('test-junit'), JUNIT_4];
  const others = dependencies.filter((dependency) => !isJUnit(dependency) && !isSupplied(dependency));
  return {
    framework: withLauncher([kotlin('stdlib'), ...testing, ...dependencies.filter(isJUnit)]),
    libraries: others.map((library) => (library.group === GROUP ? { ...library, version } : library)),
    compiler: {
      dependencies: [kotlin('compiler-embeddable')],
      mainClass: 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler',
      flags: [
        ...['-no-stdlib', '-no-reflect', '-jvm-target', '17', '-Xrender-internal-diagnostic-names'],
        ...(isAtLeast(version, '2.1') ? ['-Wextra'] : []),
      ],
      warnings,
    },
    sample: SAMPLE,
  };
}

function isSupplied({ group, artifact }: Dependency): boolean {
  return group === GROUP && /^kotlin-(stdlib|test)\b/.test(artifact);
}

function warnings(output: string): Lint[] {
  return [...output.matchAll(WARNING)].map(([, file = '', line, column, rule, message = '']) => {
    return { tool: 'kotlinc', file, line: Number(line), column: Number(column), rule, message };
  });
}

export default jvmAdapter({
  folder: 'kotlin',
  extension: 'kt',
  buildTool: 'gradle',
  runner: 'JUnitRunner',
  readBuild,
  activate: removeSkipAnnotations,
  testDeclaration: JUNIT_TEST,
  site: {
    language: 'Kotlin',
    files: ['examples/template/pom.xml'],
    siteVersion: /<kotlin\.version>([\d.]+)/,
    askedVersion: /(?:kotlin\("jvm"\)|kotlin\.jvm["']\)?) version ["']([\d.]+)|kotlin_version *= *["']([\d.]+)/,
    established: '1.9.25',
  },
});
