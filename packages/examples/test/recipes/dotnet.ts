import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromCondaForge } from '../../../../scripts/conda-forge.mjs';
import type { Command } from './execute.ts';

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
  <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>
  <UseAppHost>false</UseAppHost><NuGetAudit>false</NuGetAudit>
</PropertyGroup></Project>`;
// The program needs no package, so the build must not ask a registry for any.
const NO_REGISTRY = '<configuration><packageSources><clear /></packageSources></configuration>';

export const findDotnet = () => fromCondaForge('dotnet-sdk', '10.0', '../lib/dotnet/dotnet');

/** The commands that build the C# files in `folder` and then start the program. */
export function buildAndRunCSharp(folder: string): Command[] {
  writeFileSync(join(folder, 'program.csproj'), PROJECT);
  writeFileSync(join(folder, 'nuget.config'), NO_REGISTRY);
  const dotnet = findDotnet() ?? 'dotnet';
  return [
    [dotnet, 'build', '--disable-build-servers', '--output', 'built'],
    [dotnet, 'built/program.dll'],
  ];
}
