# At a fixed width or degree, ten times the nodes should take ten times as long. The goal allows half as much again,
# since the larger network no longer fits in the processor's cache.

$nodeCount = if ($Options.Quick) { 1200 } else { 12000 }

# The terminals are spread evenly from one corner of a long grid to the opposite one.
function New-StripCase([int] $Height, [int] $NodeCount, [int] $TerminalCount) {
    $id = "strip-$Height-$NodeCount"
    $path = Join-Path $WorkFolder "$id.csv"
    [Benchmarks.Generator]::WriteStrip($path, $Height, $NodeCount / $Height)
    $terminals = 1..$TerminalCount | ForEach-Object { 'n' + [int] (($_ - 1) * ($NodeCount - 1) / ($TerminalCount - 1)) }
    New-Case $id $path -Terminals $terminals
}

function Measure-Growth([string] $Name, [string] $Algorithm, [object[]] $Case) {
    # The best of three rounds leaves out the time to compile, and other work on the machine.
    $rounds = 1..3 | ForEach-Object { $Case | ForEach-Object { Measure-Case $_ 60 $Algorithm } }
    $small, $large = $Case.Id |
        ForEach-Object { $rounds | Where-Object Id -EQ $_ | Sort-Object Seconds | Select-Object -First 1 }
    $small, $large | Select-Object Id, Solver, Cost, IsOptimal, Seconds | Write-Table
    $ratio = if ($small.IsOptimal -and $large.IsOptimal) { $large.Seconds / $small.Seconds } else { [double]::NaN }
    Add-Target "${Name}: time at ten times the size" $ratio x -AtMost 15
    $rounds
}

$sizes = $nodeCount, (10 * $nodeCount)
Measure-Growth 'Treewidth at width 4' Treewidth @($sizes | ForEach-Object { New-StripCase 4 $_ ($_ / 100) })
Measure-Growth 'BoundedDegree at degree 4' BoundedDegree @($sizes | ForEach-Object { New-StripCase 3 $_ 2 })
