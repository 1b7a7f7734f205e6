# Runs Pester files with one version of Pester, and writes the counts to a file. Test.ps1 starts it in a new process.
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $PesterPath,
    [Parameter(Mandatory)] [string] $CountPath,
    [string] $Name = '*',
    [string] $ExcludeTag
)

. $PSScriptRoot/../Common.ps1
Import-Module $PesterPath -ErrorAction Stop

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] (Get-ChildItem -LiteralPath "$RepositoryRoot/tests/Module" -Recurse -File |
        Where-Object { $_.Name -like "$Name.Tests.ps1" } | Sort-Object FullName).FullName
$configuration.Run.PassThru = $true
if ($ExcludeTag) {
    $configuration.Filter.ExcludeTag = $ExcludeTag
}
if (-not $configuration.Run.Path.Value) {
    throw "No file in tests/Module is called $Name.Tests.ps1."
}

$result = Invoke-Pester -Configuration $configuration
foreach ($test in $result.Skipped) {
    Write-Warning "Skipped: $($test.ExpandedPath) $($test.ErrorRecord)"
}

# A file or a block that fails before its tests start has no failed test to show for it.
@{
    Passed  = $result.PassedCount
    Failed  = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
    Skipped = $result.SkippedCount + $result.InconclusiveCount
} | Export-Clixml -LiteralPath $CountPath
