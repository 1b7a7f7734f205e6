# Compiles the module into bin/ and writes its help into en-US/.
[CmdletBinding()]
param()

. $PSScriptRoot/Common.ps1

Write-Host 'Building Secluded...'
Invoke-DotnetBuild (Join-Path $RepositoryRoot 'src/Secluded.PowerShell')
Invoke-InNewProcess (Join-Path $PSScriptRoot 'Help/Write-Help.ps1')
