<#
.SYNOPSIS
Builds, runs, tests and ships Secluded.

.DESCRIPTION
With only the .NET SDK, run it as: dotnet dnx powershell ./build.ps1 <Task>
Each task is a script in build/, which gets the remaining arguments and describes them.

.PARAMETER Task
Build      makes Secluded.psd1 importable, with its help.
Run        shows the module at work on the example network, or on your own file.
Test       runs the linters and every test.
Benchmark  measures the module beside its peers.
Package    makes out/Secluded.<version>.nupkg.
Install    installs the module for the current user.
Baseline   records additions to the public surface, and the stored forms of a new version.

.EXAMPLE
./build.ps1 Run -Path cables.csv -Source fw1 -Target db1
#>
param(
    [ValidateSet('Build', 'Run', 'Test', 'Benchmark', 'Package', 'Install', 'Baseline')]
    [string] $Task = 'Build'
)

$ErrorActionPreference = 'Stop'
$global:LASTEXITCODE = 0
try {
    & (Join-Path $PSScriptRoot "build/$Task.ps1") @args
    exit $LASTEXITCODE
}
catch {
    $Host.UI.WriteErrorLine("$Task failed: $_")
    exit 1
}
