# Runs Pester files with one version of Pester, and writes the counts to a file. Test.ps1 starts it in a new process.
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $PesterPath,
    [Parameter(Mandatory)] [string] $CountPath,
    [Parameter(Mandatory)] [timespan] $Patience,
    [string] $Folder = 'Module',
    [string] $Name = '*',
    [string] $ExcludeTag,
    [string] $Verbosity = 'Normal'
)

. $PSScriptRoot/../Common.ps1
Import-Module $PesterPath -ErrorAction Stop

# A test that hangs inside a cmdlet cannot be stopped, so the whole process is.
$watchdog = [Threading.CancellationTokenSource]::new($Patience)
$null = $watchdog.Token.Register([Delegate]::CreateDelegate([Action], (Get-Process -Id $PID), 'Kill'))

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] (Get-ChildItem -LiteralPath "$RepositoryRoot/tests/$Folder" -Recurse -File |
        Where-Object { $_.Name -like "$Name.Tests.ps1" } | Sort-Object FullName).FullName
$configuration.Run.PassThru = $true
$configuration.Output.Verbosity = $Verbosity
if ($ExcludeTag) {
    $configuration.Filter.ExcludeTag = $ExcludeTag
}
if (-not $configuration.Run.Path.Value) {
    throw "No file in tests/$Folder is called $Name.Tests.ps1."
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
