# Sums rows up, and keeps the list of targets with their verdicts.

$Targets = New-Object Collections.Generic.List[object]

function Get-GeometricMean([double[]] $Value) {
    if ($Value) {
        [Math]::Exp(($Value | ForEach-Object { [Math]::Log($_) } | Measure-Object -Average).Average)
    }
}

# Our figure over a peer's, for each case that both have.
function Get-Ratio([object[]] $Ours, [object[]] $Theirs, [string] $Property) {
    $oursOf = $Ours | Group-Object Id -AsHashTable -AsString
    foreach ($row in $Theirs) {
        if ($row.$Property -and $oursOf[$row.Id] -and $oursOf[$row.Id][0].$Property) {
            $oursOf[$row.Id][0].$Property / $row.$Property
        }
    }
}

# How many times faster we are, as a geometric mean; nothing where the peer did not run.
function Get-Speedup([object[]] $Ours, [object[]] $Theirs) {
    Get-GeometricMean @(Get-Ratio $Ours $Theirs Seconds | ForEach-Object { 1 / $_ })
}

function Add-Verdict([string] $Name, [string] $Goal, [string] $Measured, [string] $Verdict) {
    $Targets.Add([pscustomobject] @{ Target = $Name; Goal = $Goal; Measured = $Measured; Verdict = $Verdict })
}

# A value of null stands for a figure that this run did not measure.
function Add-Target([string] $Name, $Value, [string] $Unit, $AtLeast, $AtMost) {
    $goal = if ($null -ne $AtLeast) { ">= $AtLeast$Unit" } else { "<= $AtMost$Unit" }
    if ($null -eq $Value) {
        return Add-Verdict $Name $goal '' 'not run'
    }
    $isMet = if ($null -ne $AtLeast) { $Value -ge $AtLeast } else { $Value -le $AtMost }
    Add-Verdict $Name $goal ('{0:0.##}{1}' -f $Value, $Unit) $(if ($isMet) { 'met' } else { 'MISSED' })
}

# A share of the rows must pass the test. Those that do not are named.
function Add-CountTarget([string] $Name, [object[]] $Row, [scriptblock] $Test, [double] $Share = 1) {
    if (-not $Row) {
        return Add-Verdict $Name '' '' 'not run'
    }
    $passed, $failed = $Row.Where($Test, 'Split')
    $needed = [Math]::Ceiling($Share * $Row.Count - 1e-9)
    $verdict = if ($passed.Count -ge $needed) { 'met' } else { 'MISSED' }
    Add-Verdict $Name "$needed of $($Row.Count)" "$($passed.Count) of $($Row.Count)" $verdict
    if ($failed) {
        Write-Host "Not among '$Name': $(($failed.Id | Select-Object -Unique) -join ' ')"
    }
}

# What holds for paths and trees alike.
function Add-TierTarget([string] $Kind, [object[]] $Row) {
    Add-CountTarget "Core $Kind proved at the reference cost" $Row.Where({ $_.Tier -eq 'Core' }) {
        $_.IsOptimal -and $_.Cost -eq $_.Best
    }
    Add-CountTarget "Hard $Kind valid, within a second of the limit" $Row.Where({ $_.Tier -eq 'Hard' }) {
        -not $_.Fault -and $_.Seconds -le $TimeLimit + 1
    }
}

function Write-Table {
    Write-Host ($input | Format-Table -AutoSize | Out-String -Width 200).Trim("`r", "`n")
}

# A line for each solver. Costs are set against the reference, or else against the cheapest answer of this run.
function Write-SolverTable([object[]] $Row) {
    $answers = $Row.Where({ $null -ne $_.Cost })
    $bestOf = @{}
    foreach ($answer in $answers | Sort-Object Cost -Descending) {
        $bestOf[$answer.Id] = if ($answer.Best) { $answer.Best } else { $answer.Cost }
    }
    $answers | Group-Object Solver | ForEach-Object {
        $ratios = @($_.Group | ForEach-Object { $_.Cost / $bestOf[$_.Id] })
        [pscustomobject] @{
            Solver         = $_.Name
            Answers        = $_.Count
            Proved         = $_.Group.Where({ $_.IsOptimal }).Count
            'At best'      = @($ratios -le 1).Count
            'Cost / best'  = '{0:F3}' -f (Get-GeometricMean $ratios)
            Worst          = '{0:F3}' -f ($ratios | Measure-Object -Maximum).Maximum
            'Geo. mean ms' = '{0,12:F3}' -f (1000 * (Get-GeometricMean $_.Group.Seconds))
            'Total s'      = '{0,7:F1}' -f ($_.Group.Seconds | Measure-Object -Sum).Sum
        }
    } | Write-Table
}

function Write-Summary([object[]] $Wrong) {
    Write-Host "`n== Targets"
    $Targets | Write-Table
    if ($Options.Quick -or "$($Options.Case)" -ne '*') {
        Write-Host 'These verdicts are for the chosen cases, sizes and time limit. Only a full run settles a target.'
    }
    foreach ($row in $Wrong) {
        $Host.UI.WriteErrorLine("WRONG $($row.Id), $($row.Solver): $($row.Fault)")
    }
    $met, $missed, $notRun = 'met', 'MISSED', 'not run' | ForEach-Object { @(@($Targets.Verdict) -eq $_).Count }
    Write-Host "`n$met met, $missed missed, $notRun not run; $($Wrong.Count) wrong answers. See $ResultFolder."
}
