import type { Context } from '../../src/adapter/index.ts';
import type { Dependency } from '../shared/jvm/dependency.ts';
import { readGradleBuild } from '../shared/jvm/gradle-build.ts';
import {
  isJUnit,
  isJupiter,
  JUNIT_4,
  JUNIT_TEST,
  removeSkipAnnotations,
  withLauncher,
} from '../shared/jvm/junit-platform.ts';
import type { CustomBuild, JvmLanguage, StockBuild } from '../shared/jvm/language.ts';

const ASSERTJ: Dependency = { group: 'org.assertj', artifact: 'assertj-core', version: '3.25.1' };

export const JAVA: JvmLanguage = {
  folder: 'java',
  extension: 'java',
  buildTool: 'gradle',
  runner: 'JUnitRunner',
  readBuild,
  activate: removeSkipAnnotations,
  testDeclaration: JUNIT_TEST,
  site: {
    language: 'Java',
    files: ['build.gradle', 'Dockerfile'],
    siteVersion: /^FROM \S*?(?:temurin[:-]|jdk:?)(\d+)/,
    askedVersion:
      /JavaLanguageVersion\.of\((\d+)|(?:sourceCompatibility|release) *= *(?:JavaVersion\.VERSION_|["'])?(\d+)/,
    established: '21',
  },
};

function readBuild(context: Context): StockBuild | CustomBuild {
  const gradle = readGradleBuild(context);
  if ('customisation' in gradle) return gradle;
  const { dependencies } = gradle;
  const assertj = dependencies.find(({ group, artifact }) => group === ASSERTJ.group && artifact === ASSERTJ.artifact);
  const hasJupiter = dependencies.some(isJupiter);
  return {
    framework: withLauncher([...dependencies.filter(isJUnit), ...(hasJupiter ? [] : [JUNIT_4]), assertj ?? ASSERTJ]),
    libraries: dependencies.filter((dependency) => !isJUnit(dependency) && dependency !== assertj),
    sample: sampleFor(hasJupiter ? 'org.junit.jupiter.api' : 'org.junit'),
  };
}

/** Uses what solutions and tests commonly do, so that those parts of javac and AssertJ are archived. */
function sampleFor(junitPackage: string): string {
  return `import ${junitPackage}.Test;
import java.util.*;
import java.util.stream.*;
import static org.assertj.core.api.Assertions.*;

public class SampleTest {
    enum Size { SHORT, LONG }
    record Word(String text, Size size) {}

    @Test
    public void passes() {
        Map<Size, List<String>> words = Stream.of("a bc".split("\\\\s+"))
            .map(text -> new Word(text, text.length() > 1 ? Size.LONG : Size.SHORT))
            .collect(Collectors.groupingBy(Word::size, Collectors.mapping(Word::text, Collectors.toList())));
        for (var size : words.keySet()) {
            int count = switch (size) { case SHORT -> 1; default -> 2; };
            assertThat(IntStream.range(0, count).sum()).isEqualTo(count - 1);
        }
        assertThat(words).containsKey(Size.LONG);
        assertThat(words.get(Size.LONG)).containsExactly("bc");
        assertThat(String.format("%d", 1) + words.size()).isEqualTo("12");
        assertThat(words.isEmpty()).isFalse();
        assertThatExceptionOfType(NumberFormatException.class).isThrownBy(() -> Long.parseLong("x"));
    }

    @Test
    public void fails() {
        assertThat("a").isEqualTo("b");
    }
}
`;
}
