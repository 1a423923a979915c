import type { Context, Lint } from '../../src/adapter/index.ts';
import { isAtLeast } from '../../src/adapter/versions.ts';
import { jvmAdapter } from '../shared/jvm/adapter.ts';
import type { Dependency } from '../shared/jvm/dependency.ts';
import { hasJdk } from '../shared/jvm/jdk.ts';
import type { CustomBuild, StockBuild } from '../shared/jvm/language.ts';
import { usableVersion } from '../shared/jvm/usable-version.ts';
import { binaryVersion, parseSbtBuild } from './sbt-build.ts';

const MIN_SCALA_2: Record<string, string> = { '2.11': '2.11.12', '2.12': '2.12.21', '2.13': '2.13.18' };
const SCALA_2_WARNING = /^(?<file>.+\.scala):(?<line>\d+): warning: (?<message>.*)$/gm;
// The message stands under the line of source and its carets.
const SCALA_3_WARNING =
  /^-- (?:\[(?<rule>E\d+)\] )?[\w ]*Warning: (?<file>.+\.scala):(?<line>\d+):.*\n(?: *\d+ \|.*\n| +\|[ ^]*\n)+ +\| *(?<message>.*)/gm;

function readBuild(context: Context): StockBuild | CustomBuild {
  const { copy } = context;
  const extra = copy
    .list()
    .find((file) => file !== 'build.sbt' && /^[^/]+\.sbt$|^project\/[^/]+\.(sbt|scala)$/.test(file));
  const sbt = extra ? { customisation: `it has ${extra}` } : parseSbtBuild(copy.read('build.sbt') ?? '');
  if ('customisation' in sbt) return sbt;
  const line = binaryVersion(sbt.scalaVersion);
  const scalaTest = sbt.dependencies.find(
    ({ group, artifact }) => group === 'org.scalatest' && artifact === `scalatest_${line}`,
  );
  if (!scalaTest) return { customisation: 'it does not use ScalaTest' };

  const least = MIN_SCALA_2[line] ?? (hasJdk(context, '25') ? '3.7.4' : '3.3.1');
  const version = usableVersion(context, 'Scala', sbt.scalaVersion, least);
  const scala = (part: string): Dependency => {
    return { group: 'org.scala-lang', artifact: line === '3' ? `scala3-${part}_3` : `scala-${part}`, version };
  };
  return {
    framework: [scala('library'), scalaTest],
    libraries: sbt.dependencies.filter((dependency) => dependency !== scalaTest),
    compiler: {
      dependencies: [scala('compiler')],
      mainClass: line === '3' ? 'dotty.tools.dotc.Main' : 'scala.tools.nsc.Main',
      flags: [
        ...['-encoding', 'UTF-8', '-deprecation', '-feature', '-unchecked'],
        ...(line === '3' ? ['-color:never', '-Wunused:imports,privates,locals'] : ['-Xlint']),
      ],
      warnings,
    },
    sample: sampleFor(scalaTest.version ?? ''),
  };
}

function sampleFor(scalaTestVersion: string): string {
  const parents = isAtLeast(scalaTestVersion, '3.1')
    ? 'org.scalatest.funsuite.AnyFunSuite with org.scalatest.matchers.should.Matchers'
    : 'org.scalatest.FunSuite with org.scalatest.Matchers';
  return `case class Word(text: String)

class SampleTest extends ${parents} {
  test("passes") {
    val sizes = for (text <- "a bc".split(" ").toList) yield Word(text) match { case Word(it) => it -> it.length }
    sizes.toMap.get("bc") should be(Some(2))
    assert(sizes.nonEmpty)
  }
}
`;
}

/** `pending` marks an ordinary skipped test. `ignore` in place of `test` or `it` marks an optional one. */
function activate(source: string, optional: boolean): string {
  const active = source.replace(/^[ \t]*pending[ \t]*(\/\/.*)?$/gm, '');
  if (!optional) return active;
  return active.replace(/^([ \t]*)ignore\b(?= *\(| should)/gm, /FunSuite/.test(source) ? '$1test' : '$1it');
}

function warnings(output: string): Lint[] {
  return [...output.matchAll(SCALA_2_WARNING), ...output.matchAll(SCALA_3_WARNING)].map(({ groups = {} }) => {
    const { file = '', line, rule, message = '' } = groups;
    return { tool: 'scalac', file, line: Number(line), rule, message };
  });
}

export default jvmAdapter({
  folder: 'scala',
  extension: 'scala',
  buildTool: 'sbt',
  runner: 'ScalaTestRunner',
  readBuild,
  activate,
  testDeclaration: /^[ \t]*(?:(?:test|it) *\(|it should )/gm,
  site: {
    language: 'Scala',
    files: ['build.sbt', 'project/Dependencies.scala'],
    siteVersion: /scalaVersion\s*:= *"([\d.]+)"/,
    askedVersion: /scalaVersion\s*:= *"([\d.]+)"/,
    established: '3.4.2',
  },
});
