<#
.SYNOPSIS
Installs the module for the current user, in place of any copy of the same version.

.PARAMETER Destination
A folder of modules to install into instead.
#>
[CmdletBinding()]
param([string[]] $Destination)

. $PSScriptRoot/Common.ps1

function Get-UserModuleFolder {
    if ($env:OS -eq 'Windows_NT') {
        # PowerShell 7 and Windows PowerShell do not look in each other's folder.
        $documents = [Environment]::GetFolderPath('MyDocuments')
        return "$documents\PowerShell\Modules", "$documents\WindowsPowerShell\Modules"
    }
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

if (-not $Destination) {
    $Destination = Get-UserModuleFolder
}

$module = New-ModuleFolder
foreach ($folder in $Destination) {
    $target = $PSCmdlet.GetUnresolvedProviderPathFromPSPath((Join-Path $folder "Secluded/$(Get-ModuleVersion)"))
    New-EmptyFolder $target
    Get-ChildItem -LiteralPath $module | Copy-Item -Destination $target -Recurse
    Write-Host "Installed Secluded in $target"
}
