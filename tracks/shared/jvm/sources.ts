import type { Context, ExerciseFiles } from '../../../src/adapter/index.ts';
import type { JvmLanguage } from './language.ts';

const JVM_SOURCE = /^src\/(main|test)\/(java|kotlin|groovy|scala)\/.*\.(java|kt|groovy|scala)$/;

/** The sources that the build tool would compile, by the folders they lie in. */
export function layoutOf({ folder, extension }: JvmLanguage, files: string[]): ExerciseFiles {
  const under = (root: string): string[] =>
    files.filter((file) => file.startsWith(`src/${root}/${folder}/`) && file.endsWith(`.${extension}`));
  return { solution: under('main'), test: under('test') };
}

/** Switches on the skipped tests. Every source is saved again as plain UTF-8, since compilers refuse a BOM. */
export function prepareSources({ copy }: Context, language: JvmLanguage, optional: boolean): ExerciseFiles {
  const sources = layoutOf(language, copy.list('src'));
  for (const file of sources.solution) copy.edit(file, (text) => text);
  for (const file of sources.test) copy.edit(file, (text) => language.activate(text, optional));
  return sources;
}

/** A source that only the build tool would compile, such as Java in a Kotlin exercise. */
export function findForeignSource({ copy }: Context, sources: ExerciseFiles): string | undefined {
  const own = new Set([...sources.solution, ...sources.test]);
  return copy.list('src').find((file) => JVM_SOURCE.test(file) && !own.has(file));
}

export function resourceFolders({ copy }: Context): string[] {
  return ['src/main/resources', 'src/test/resources'].filter(copy.exists).map((folder) => copy.path(folder));
}
