/** A jar in a Maven repository. */
export interface Dependency {
  group: string;
  artifact: string;
  /** Absent where a bill of materials decides it. */
  version?: string;
  /** A bill of materials: no jar, only versions for others. */
  isBom?: boolean;
}

// These end up in a POM and in file names, so nothing else may pass: no range, snapshot, variable or markup.
const NAME = /^\w[\w.-]*$/;
const EXACT_VERSION = /^\d(?!.*SNAPSHOT)[\w.-]*$/;

export function isExactVersion(version: string): boolean {
  return EXACT_VERSION.test(version);
}

/** Reads `group:artifact[:version]`. Undefined for anything but plain names and an exact version. */
export function parseDependency(coordinates: string): Dependency | undefined {
  const [group = '', artifact = '', version, ...rest] = coordinates.split(':');
  const isPlain = NAME.test(group) && NAME.test(artifact) && rest.length === 0 && !coordinates.includes('..');
  return isPlain && isExactVersion(version ?? '0') ? { group, artifact, version } : undefined;
}

/** `group:artifact`, without the suffix that names a version of Scala. */
export function packageName({ group, artifact }: Dependency): string {
  return `${group}:${artifact.replace(/_(2\.\d+|3)$/, '')}`;
}

/** The project file that makes Maven resolve these dependencies. */
export function pomFor(dependencies: Dependency[]): string {
  const section = (wanted: Dependency[]): string => `<dependencies>${wanted.map(elementFor).join('')}</dependencies>`;
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>xr</groupId><artifactId>jars</artifactId><version>1</version><packaging>pom</packaging>
  <dependencyManagement>${section(dependencies.filter(({ isBom }) => isBom))}</dependencyManagement>
  ${section(dependencies.filter(({ isBom }) => !isBom))}
</project>
`;
}

function elementFor({ group, artifact, version, isBom }: Dependency): string {
  const name = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId>`;
  const pin = version ? `<version>${version}</version>` : '';
  return `\n    <dependency>${name}${pin}${isBom ? '<type>pom</type><scope>import</scope>' : ''}</dependency>`;
}
