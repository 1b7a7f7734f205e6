# These networks have no reference values, so Auto, Treewidth and the peers check each other's bounds.

$limit = $TimeLimit / 4
$terminalCounts = [ordered] @{ p1 = 2; p2 = 2; p3 = 2; p4 = 2; k5 = 5; k12 = 12; k40 = 40 }
$files = Get-ChildItem -LiteralPath (Join-Path $Options.DataPath 'bench/more-graphs') -Filter *.csv |
    Where-Object { $_.Name -notlike '*.weights.csv' -and (-not $Options.Quick -or $_.Length -lt 10kb) } |
    Sort-Object Name

$cases = @(foreach ($file in $files) {
        $names, $random = (Get-CaseReferee (New-Case -LinkPath $file.FullName)).GetNames(), [random] 1
        foreach ($weighted in '', '-w') {
            $weightPath = if ($weighted) { [IO.Path]::ChangeExtension($file.FullName, 'weights.csv') }
            foreach ($query in $terminalCounts.Keys) {
                $terminals = Select-RandomName $names $terminalCounts[$query] $random
                New-Case "$($file.BaseName)$weighted-$query" $file.FullName $weightPath -Terminals $terminals
            }
        }
    }).Where({ Test-Match $_.Id $Options.Case })

$paths, $trees = $cases.Where({ $_.IsPath }, 'Split')
foreach ($kind in @{ Name = 'paths'; Cases = $paths }, @{ Name = 'trees'; Cases = $trees }) {
    if ($kind.Cases) {
        $ours = @($kind.Cases | ForEach-Object { Measure-Case $_ $limit -Repeat })
        $rows = $ours + @($kind.Cases | ForEach-Object { Measure-Case $_ 0.2 Treewidth }) +
        @(Measure-Peer $kind.Cases 0)
        Add-CrossFault $rows
        Write-Host "The $($kind.Name), with $limit s for Auto and 0.2 s for Treewidth:"
        Write-SolverTable $rows
        Add-CountTarget "Further $($kind.Name) valid, within a second of the limit" $ours {
            -not $_.Fault -and $_.Seconds -le $limit + 1
        }
        $rows
    }
}
