import { delimiter, join } from 'node:path';
import type { Context, FoundTool, Tool, ToolFacts } from '../../../src/adapter/index.ts';
import { isAtLeast } from '../../../src/adapter/versions.ts';

const { JAVA_HOME } = process.env;

/** Found through `javac`, which a bare runtime lacks. Steps that name it start the `java` of the same installation. */
export const JDK: Tool = {
  name: 'JDK',
  commands: [...(JAVA_HOME ? [join(JAVA_HOME, 'bin', 'javac')] : []), 'javac'],
  probe: ['-J-XshowSettings:properties', '-version'],
  inspect: inspectJdk,
  minimum: '17',
  install: 'sudo apt install default-jdk, or https://adoptium.net',
};

function inspectJdk(output: string): ToolFacts {
  const property = (name: string): string => new RegExp(`^ +${name} = (.*)$`, 'm').exec(output)?.[1]?.trim() ?? '';
  const home = property('java.home');
  const version = /^[\d.]*/.exec(property('java.version'))?.[0] ?? '';
  // Linux distributions link the JDK's own configuration to these.
  const configuration = ['/etc/java', '/etc/crypto-policies'].concat(
    ['java-N-openjdk', 'javaN-openjdk', 'java-openjdk'].map((name) => {
      return `/etc/${name.replace('N', String(Number.parseInt(version, 10)))}`;
    }),
  );
  return {
    version,
    path: join(home, 'bin', process.platform === 'win32' ? 'java.exe' : 'java'),
    reads: [home, ...configuration],
    facts: { home, build: property('java.runtime.version'), mode: property('java.vm.info') },
  };
}

export function jdkOf(context: Context): FoundTool {
  return context.tool(JDK.name) as FoundTool;
}

export function hasJdk(context: Context, version: string): boolean {
  return isAtLeast(jdkOf(context).version, version);
}

/** Flags for every JVM that sees a solution: a quick start, and the same behaviour on every machine. */
export function jvmFlags(context: Context): string[] {
  return [
    ...['-XX:+IgnoreUnrecognizedVMOptions', '-XX:+UseSerialGC', '-XX:-UsePerfData', '-Xms128m', '-Xmx2g'],
    ...['-Xlog:disable', '-Duser.language=en', '-Duser.country=US', '-Duser.timezone=UTC'],
    ...['file', 'stdout', 'stderr'].map((stream) => `-D${stream}.encoding=UTF-8`),
    ...['user.home', 'java.io.tmpdir'].map((folder) => `-D${folder}=${context.scratch.path()}`),
    ...(hasJdk(context, '24') ? ['--sun-misc-unsafe-memory-access=allow', '--enable-native-access=ALL-UNNAMED'] : []),
  ];
}

/** For a JVM that ends before the optimising compiler could pay for itself. */
export const SHORT_LIVED = '-XX:TieredStopAtLevel=1';

/** Arguments that start one of the JDK's tools without its launcher. */
export const JAVAC: string[] = [SHORT_LIVED, '-m', 'jdk.compiler/com.sun.tools.javac.Main'];
export const JAR: string[] = [SHORT_LIVED, '-m', 'jdk.jartool/sun.tools.jar.Main'];

export function classPath(entries: string[]): string {
  return entries.join(delimiter);
}
