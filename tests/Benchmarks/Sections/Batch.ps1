$count = if ($Options.Quick) { 2000 } else { 10000 }
$linkPath = Join-Path $Options.DataPath 'bench/graphs/rocketfuel-7018.csv'
$network = New-Case "rocketfuel-7018-batch-$count" $linkPath
$graph = Get-CaseGraph $network
$names, $random = (Get-CaseReferee $network).GetNames(), [random] 1
$queries = 1..$count | ForEach-Object {
    [pscustomobject] @{ Source = $names[$random.Next($names.Count)]; Target = $names[$random.Next($names.Count)] }
}

# Holds the answers to the order of the queries, to those of the first round, and a sample of them to the network.
function Get-BatchFault([object[]] $Answers, [object[]] $First) {
    if ("$($Answers.Source)" -cne "$($queries.Source)" -or "$($Answers.Target)" -cne "$($queries.Target)") {
        return 'The answers are not in the order of the queries.'
    }
    if ("$($Answers.Nodes)" -cne "$($First.Nodes)") {
        return 'The answers differ from those on one thread.'
    }
    $Answers[0..19] | ForEach-Object {
        Get-AnswerFault (New-Case $network.Id $linkPath -Terminals $_.Source, $_.Target) $_
    } | Select-Object -First 1
}

# The best of four rounds leaves out the time to compile, and other work on the machine.
$first = $null
$rows = foreach ($threads in (1, 2) * 4) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $answers = $queries | Find-SecludedPath -Graph $graph -ThrottleLimit $threads
    $clock.Stop()
    $first = if ($first) { $first } else { $answers }
    New-Row $network "ThrottleLimit $threads" $null $clock.Elapsed.TotalSeconds (Get-BatchFault $answers $first)
}

$one, $two = $rows | Group-Object Solver | ForEach-Object { ($_.Group.Seconds | Measure-Object -Minimum).Minimum }
Write-Host ('{0:N0} piped queries: {1:F2} s on one thread, {2:F2} s on two' -f $count, $one, $two)
Add-Target 'Piped queries: speed on two threads over one' ($one / $two) x -AtLeast 1.7
Add-CountTarget 'Piped queries: rounds in order, with the same answers' $rows { -not $_.Fault }
$rows
