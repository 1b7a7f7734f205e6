# Compiles the module into bin/ and writes its help into en-US/.
[CmdletBinding()]
param()

. $PSScriptRoot/Common.ps1

Write-Host 'Building Secluded...'
Invoke-DotnetBuild (Join-Path $RepositoryRoot 'src/Secluded.PowerShell')

# Writing the help loads the DLLs, and Windows could not replace them while this shell lived.
Invoke-Program $ThisPowerShell -NoProfile -NonInteractive -File (Join-Path $PSScriptRoot 'Help/Write-Help.ps1')
