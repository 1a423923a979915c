import type { Context, Plan } from '../../../src/adapter/index.ts';
import { isAtLeast } from '../../../src/adapter/versions.ts';
import { fetchPackages } from '../missing-package.ts';

export const INSTALL_DOTNET = 'https://dotnet.microsoft.com/download';
// Every run has a new home folder, so the SDK would go through its first-time set-up each time.
export const QUIET_DOTNET = {
  DOTNET_NOLOGO: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_UI_LANGUAGE: 'en',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_SKIP_WORKLOAD_INTEGRITY_CHECK: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_ADD_GLOBAL_TOOLS_TO_PATH: 'false',
};

const FRAMEWORK = /<TargetFramework>\s*(net[a-z]*(\d+\.\d+))\s*</;
const PACKAGE = /<PackageReference\s+Include="([\w.-]+)"\s+Version="([\w.*+-]+)"/g;

/** A project with nothing of the student's but the framework and the names and versions of its packages. */
export function restoreProject(project: string): string {
  const packages = [...project.matchAll(PACKAGE)].map(
    ([, name, version]) => `<PackageReference Include="${name}" Version="${version}" />`,
  );
  const properties = `<TargetFramework>${FRAMEWORK.exec(project)?.[1]}</TargetFramework><OutputType>Exe</OutputType>`;
  return `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup><ItemGroup>${packages.join('')}</ItemGroup></Project>`;
}

/** Fetches the project's NuGet packages into the shared cache, and returns their folder. */
export function* restorePackages(context: Context, projectFile: string): Plan<string> {
  const project = context.copy.read(projectFile) ?? '';
  const needed = FRAMEWORK.exec(project)?.[2];
  if (!needed)
    throw context.cannotRun('unsupported', `${projectFile} names no TargetFramework. Restore the exercise's own file.`);
  const installed = context.tool('dotnet')?.version ?? '';
  if (!isAtLeast(installed, needed)) {
    const problem = `This exercise needs the .NET ${needed} SDK, and yours is ${installed}.`;
    throw context.cannotRun('toolchain_too_old', `${problem} Install it: ${INSTALL_DOTNET}`);
  }
  // The same extension, so that F# gets its core library.
  const ours = `packages${projectFile.slice(projectFile.lastIndexOf('.'))}`;
  const restored = yield* context.cached('nuget', [restoreProject(project), installed], function* (folder) {
    folder.write(ours, restoreProject(project));
    const args = ['restore', ours, '--packages', folder.path('packages')];
    const step = {
      title: 'Fetching the NuGet packages',
      command: 'dotnet',
      args,
      cwd: folder.path(),
      env: QUIET_DOTNET,
    };
    yield* fetchPackages(context, step, { manifest: projectFile, sign: /error NU110[123]:/ });
  });
  return restored.path('packages');
}
