# PACE 2018 publishes optima for the classic Steiner tree, where links have weights. With a node in the middle of each
# link, a leaf of the link's weight on that node, and no weight elsewhere, the secluded optimum is the same.

$optima = [ordered] @{
    'track1-instance001' = 503
    'track1-instance009' = 926
    'track1-instance053' = 1100361
    'track2-instance001' = 1086
    'track2-instance015' = 1341
    'track2-instance051' = 471589
    'track2-instance151' = 3400525
}

function ConvertTo-Case([string] $Id) {
    $links = [Collections.Generic.List[string]] 'Source,Target'
    $weights = [Collections.Generic.List[string]] 'Name,Weight'
    $terminals = switch -Regex -CaseSensitive ([IO.File]::ReadAllLines("$($Options.DataPath)/samples/pace/$Id.gr")) {
        '^Nodes (\d+)' { 1..$Matches[1] | ForEach-Object { $weights.Add("$_,0") } }
        '^T (\d+)' { $Matches[1] }
        '^E (\d+) (\d+) (\d+)' {
            $middle, $leaf = "middle$($links.Count)", "leaf$($links.Count)"
            $links.AddRange([string[]] ("$($Matches[1]),$middle", "$middle,$($Matches[2])", "$middle,$leaf"))
            $weights.AddRange([string[]] ("$middle,0", "$leaf,$($Matches[3])"))
        }
    }
    $stem = Join-Path $WorkFolder $Id
    [IO.File]::WriteAllLines("$stem.csv", $links)
    [IO.File]::WriteAllLines("$stem.weights.csv", $weights)
    New-Case $Id "$stem.csv" "$stem.weights.csv" -Terminals $terminals -Best $optima[$Id] -LowerBound $optima[$Id]
}

$rows = @($optima.Keys | Where-Object { Test-Match $_ $Options.Case } |
        ForEach-Object { Measure-Case (ConvertTo-Case $_) $TimeLimit })
if ($rows) {
    $rows | Select-Object Id, Best, Cost, LowerBound, Seconds | Write-Table
    Add-CountTarget 'PACE instances at the published optimum' $rows { -not $_.Fault -and $_.Cost -eq $_.Best }
    Add-CountTarget 'PACE instances proved' $rows { $_.IsOptimal } -Share (6 / 7)
    $rows
}
