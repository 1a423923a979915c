import { type Dependency, isExactVersion, parseDependency } from '../shared/jvm/dependency.ts';
import type { CustomBuild } from '../shared/jvm/language.ts';

export interface SbtBuild {
  scalaVersion: string;
  dependencies: Dependency[];
}

const STRING_OR_COMMENT = /("[^"\n]*")|\/\/.*|\/\*[\s\S]*?\*\//g;
const VALUE = /^[ \t]*(?:lazy )?val (\w+) *= *"([^"]*)"[ \t]*$/gm;
const SCALA_VERSION = /^[ \t]*(?:ThisBuild *\/ *)?scalaVersion *:= *("[^"]*"|\w+)/gm;
const MODULE = /"([^"]*)"\s*(%%?)\s*"([^"]*)"\s*%\s*("[^"]*"|\w+)(?:\s*%\s*(?:Test|"test"))?/g;
const HARMLESS = [
  /^[ \t]*(?:name|version|organization) *:= *"[^"]*"/gm,
  // What is left of a setting once its modules are taken out.
  /^[ \t]*libraryDependencies *(?:\+\+= *Seq\([\s,]*\)|\+=)/gm,
];

/** Reads `build.sbt` without running it. Anything but versions and dependencies makes it a custom build. */
export function parseSbtBuild(script: string): SbtBuild | CustomBuild {
  const code = script.replace(STRING_OR_COMMENT, '$1');
  const values = new Map([...code.matchAll(VALUE)].map(([, name, value]) => [name, value]));
  const evaluate = (term = ''): string => (term.startsWith('"') ? term.slice(1, -1) : (values.get(term) ?? ''));
  const scalaVersion = evaluate([...code.matchAll(SCALA_VERSION)].at(-1)?.[1]);

  const dependencies: Dependency[] = [];
  let rest = code.replace(MODULE, (module, group: string, operator: string, name: string, version: string) => {
    const artifact = operator === '%%' ? `${name}_${binaryVersion(scalaVersion)}` : name;
    const dependency = parseDependency(`${group}:${artifact}:${evaluate(version)}`);
    if (!dependency) return module;
    dependencies.push(dependency);
    return '';
  });
  for (const known of [VALUE, SCALA_VERSION, ...HARMLESS]) rest = rest.replace(known, '');

  const [unknown] = rest.trim().split('\n');
  if (unknown) return { customisation: `build.sbt has ${unknown}` };
  return isExactVersion(scalaVersion) ? { scalaVersion, dependencies } : { customisation: 'it names no scalaVersion' };
}

/** The part of a version that libraries are published for: `3`, or such as `2.13`. */
export function binaryVersion(scalaVersion: string): string {
  return scalaVersion.startsWith('3.') ? '3' : scalaVersion.split('.', 2).join('.');
}
