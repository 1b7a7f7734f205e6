$path = Join-Path $WorkFolder 'small.csv'
[Benchmarks.Generator]::WriteScaleFree($path, 100, $true)
$case = New-Case first-query $path -Terminals n98, n99
$expected = (Measure-Case $case $TimeLimit).Cost

function Measure-NewPowerShell([string] $Name, [string[]] $Argument, [string] $Expected) {
    $script = "$PSScriptRoot/../Support/Invoke-FirstQuery.ps1"
    $program, $arguments = $ThisPowerShell + '-NoProfile', '-NonInteractive', '-File', $script + $Argument
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $output = & $program @arguments
    New-Row $case $Name $null $clock.Elapsed.TotalSeconds $(if ("$output" -ne $Expected) { "It printed '$output'." })
}

$rows = 1..$(if ($Options.Quick) { 3 } else { 7 }) | ForEach-Object {
    Measure-NewPowerShell Empty @() ''
    Measure-NewPowerShell Query (@($ManifestPath, $path) + $case.Terminals) $expected
}

$empty, $query = $rows | Group-Object Solver | ForEach-Object { Get-Median $_.Group.Seconds }
Write-Host ('An empty PowerShell takes {0:F2} s; with the module, 100 nodes and a path, {1:F2} s' -f $empty, $query)
Add-Target 'Import-Module and a first query, over an empty PowerShell' ($query - $empty) ' s' -AtMost 0.5
$rows
