# Every file of this suite dot-sources this in its first BeforeAll.

. $PSScriptRoot/../../Module/Support/Setup.ps1

$ErrorActionPreference = 'Stop'

# Searches that reach their time limit are meant to.
$WarningPreference = $ProgressPreference = 'SilentlyContinue'

# Each link is "source,target".
function Import-Link([string[]] $Links) {
    $path = Join-Path $TestDrive 'links.csv'
    [IO.File]::WriteAllText($path, "Source,Target`n$($Links -join "`n")`n")
    Import-SecludedGraph $path @args
}

# Nodes are numbered from 1, row by row.
function Get-GridLink([int] $Side) {
    foreach ($node in 1..($Side * $Side)) {
        if ($node % $Side) { "$node,$($node + 1)" }
        if ($node -le $Side * ($Side - 1)) { "$node,$($node + $Side)" }
    }
}

# A ring of nodes numbered from 1, and chords that are the same on every run.
function Get-RandomLink([int] $NodeCount, [int] $ChordCount) {
    $random = [Random]::new(1)
    foreach ($node in 1..$NodeCount) { "$node,$($node % $NodeCount + 1)" }
    foreach ($chord in 1..$ChordCount) { "$($random.Next($NodeCount) + 1),$($random.Next($NodeCount) + 1)" }
}

# Gives a named algorithm's result, or nothing if it refuses the graph in the documented way. Auto never may.
function Find-UnlessRefused([string] $Algorithm, [scriptblock] $Find) {
    try {
        & $Find
    }
    catch {
        if ($Algorithm -eq 'Auto' -or $_.FullyQualifiedErrorId -notlike 'AlgorithmNotApplicable,*') { throw }
        $_.Exception.Message | Should -Match 'Auto' -Because 'a refusal names an algorithm that works'
    }
}

# Holds a result to the least cost, which the test knows. Only where the route is forced must it reach that.
function Assert-Sound($Result, [double] $Least, [switch] $IsForced) {
    $slack = $Least * 1e-9
    $Result.Cost | Should -BeGreaterOrEqual ($Least - $slack)
    $Result.LowerBound | Should -BeLessOrEqual ($Least + $slack)
    $Result.Gap -ge 0 -and $Result.Gap -le 1 | Should -BeTrue -Because "the gap is $($Result.Gap)"
    if ($IsForced -or $Result.IsOptimal) {
        $Result.Cost | Should -BeLessOrEqual ($Least + $slack)
    }
    ($Result | Get-ExposureCost).IsConnected | Should -BeTrue
}
