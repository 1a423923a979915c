import { readFileSync } from 'node:fs';
import type { Context, Folder, Plan, Step } from '../../../src/adapter/index.ts';
import { classPath, JAR, JAVAC, JDK, jdkOf, jvmFlags, SHORT_LIVED } from './jdk.ts';
import type { Compiler, JvmLanguage, StockBuild } from './language.ts';
import { resolveJars } from './maven.ts';

/** What the shared cache holds for one stock build. Paths are absolute. */
export interface Toolkit {
  language: JvmLanguage;
  build: StockBuild;
  framework: string[];
  libraries: string[];
  compiler: string[];
  harness: string;
  /** The flags that make a JVM use its class archive, or create it. */
  archiveFlags(jvm: 'compiler' | 'tests'): string[];
}

/** Sources to compile, and the absolute path of the folder for their classes. */
export interface Compilation {
  sources: string[];
  classes: string;
}

const COMMON_HARNESS = ['Main', 'Events', 'Javac', 'Runner', 'Tests', 'TestOutput'];
// The optimising compiler would spend the first seconds on javac and JUnit. Code that is really hot still reaches it.
const LATE_OPTIMISER = ['-XX:Tier4InvocationThreshold=150000', '-XX:Tier4CompileThreshold=200000'];

export function* prepareToolkit(context: Context, language: JvmLanguage, build: StockBuild): Plan<Toolkit> {
  const framework = yield* resolveJars(context, 'the test framework', build.framework);
  const libraries = yield* resolveJars(context, "the exercise's libraries", build.libraries);
  const compiler = yield* resolveJars(context, 'the compiler', build.compiler?.dependencies ?? []);
  const harnessFiles = [...COMMON_HARNESS, language.runner].map((name) => `shared/jvm/harness/${name}.java`);
  const harness = yield* compileHarness(context, harnessFiles, framework);
  const toolkit: Toolkit = { language, build, framework, libraries, compiler, harness, archiveFlags: () => [] };

  const key = [harness, compiler, build.sample, build.compiler?.flags];
  const archives = yield* context.cached('archives', key, (folder) => rehearse(context, toolkit, folder));
  return { ...toolkit, archiveFlags: archiveFlags(context, 'SharedArchiveFile', archives) };
}

/** Compiles Java files of xr's own, named as for `context.harness`, into a cached jar, and returns its path. */
export function* compileHarness(context: Context, files: string[], jars: string[]): Plan<string> {
  const sources = files.map(context.harness);
  const key = [jdkOf(context).facts, jars, sources.map((source) => readFileSync(source, 'utf8'))];
  const built = yield* context.cached('harness', key, function* (folder) {
    const step = { kind: 'compile', title: "Building xr's harness", command: JDK.name, cwd: folder.path() } as const;
    // Inline concatenation spares each run the start-up cost of the default kind.
    const options = ['-proc:none', '-XDstringConcat=inline', '-cp', classPath(['classes', ...jars]), '-d', 'classes'];
    yield { ...step, args: [...JAVAC, ...options, ...sources] };
    yield { ...step, args: [...JAR, '--create', '--file', 'harness.jar', '-C', 'classes', '.'] };
    folder.remove('classes');
  });
  return built.path('harness.jar');
}

/**
 * Compiles and runs xr's own sample. A toolchain that does not work fails here, where no student can be blamed,
 * and each JVM leaves an archive of the classes it loaded, from which later ones start about twice as fast.
 */
function* rehearse(context: Context, toolkit: Toolkit, folder: Folder): Plan<void> {
  const { language, build } = toolkit;
  const sample = `SampleTest.${language.extension}`;
  folder.write(sample, build.sample);
  folder.mkdir('classes');
  const compilation = { sources: [sample], classes: folder.path('classes') };
  const trusted = { ...toolkit, libraries: [], archiveFlags: archiveFlags(context, 'ArchiveClassesAtExit', folder) };
  const title = `Trying the ${context.track} toolchain on JDK ${jdkOf(context).version}`;
  const step: Omit<Step, 'args'> = { kind: 'compile', title, command: JDK.name, cwd: folder.path() };
  if (build.compiler) yield { ...step, args: compilerArguments(context, trusted, build.compiler, compilation) };
  yield { ...step, args: testArguments(context, trusted, compilation, folder.path('events')) };
}

function archiveFlags(context: Context, flag: string, folder: Folder): Toolkit['archiveFlags'] {
  // An archive builds on the JDK's own, which some JDKs lack.
  const canArchive = jdkOf(context).facts.mode?.includes('sharing');
  return (jvm) => (canArchive ? [`-XX:${flag}=${folder.path(`${jvm}.jsa`)}`] : []);
}

export function compilerArguments(
  context: Context,
  toolkit: Toolkit,
  compiler: Compiler,
  { sources, classes }: Compilation,
): string[] {
  return [
    ...[...jvmFlags(context), SHORT_LIVED, '-Xss8m', ...toolkit.archiveFlags('compiler')],
    ...['-cp', classPath(toolkit.compiler), compiler.mainClass],
    ...['-classpath', classPath([...toolkit.framework, ...toolkit.libraries]), '-d', classes],
    ...[...compiler.flags, ...sources],
  ];
}

/** Starts the harness. Only xr's own jars are on the JVM's class path, so one archive serves every solution. */
export function testArguments(context: Context, toolkit: Toolkit, compilation: Compilation, events: string): string[] {
  const { language, build, framework, libraries, harness } = toolkit;
  return [
    ...[...jvmFlags(context), ...LATE_OPTIMISER, '-ea', ...toolkit.archiveFlags('tests')],
    ...['-cp', classPath([harness, ...framework]), 'xr.Main', events, language.runner, classPath(framework)],
    classPath([compilation.classes, ...libraries]),
    ...(build.compiler ? [] : compilation.sources),
  ];
}
