# Every named algorithm meets every case, and Measure-Case holds each answer to the reference and to its guarantee.

$paths, $trees = @(Get-ChosenCase paths), @(Get-ChosenCase trees)
if (-not ($paths + $trees)) {
    return
}

# Exponential algorithms get the whole time limit only where they have to finish.
$briefLimit = $TimeLimit / 50
$mustProve = @{
    BoundedDegree = 'grid-30-p*', 'road-minnesota-p*', 'zoo-kdl-p*'
    Treewidth     = 'zoo-*-k*'
}
$polynomial = 'Shortest', 'DegreeCost', 'EdgeSteiner', 'Spanning', 'DegreeThreshold', 'Approximate'

function Test-MustProve([string] $Id, [string] $Algorithm) {
    $mustProve[$Algorithm] -and (Test-Match $Id $mustProve[$Algorithm])
}

function Measure-Algorithm([string] $Command, [object[]] $Case) {
    $names = (Get-Command $Command).Parameters.Algorithm.Attributes.ValidValues.Where({ $_ -and $_ -ne 'Auto' })
    $rows = @(foreach ($each in $Case) {
            foreach ($name in $names) {
                $getsAll = $name -in $polynomial -or (Test-MustProve $each.Id $name)
                Measure-Case $each $(if ($getsAll) { $TimeLimit } else { $briefLimit }) $name
            }
        })
    Add-CrossFault $rows
    Write-Host "$Command, with $briefLimit s for an exponential algorithm where no target names the case:"
    Write-SolverTable $rows
    $rows
}

$rows = @(Measure-Algorithm Find-SecludedPath $paths) + @(Measure-Algorithm Find-SecludedSteinerTree $trees)

Add-CountTarget 'Named algorithms: answers that agree with the reference' $rows.Where({ $_.Cost -or $_.Fault }) {
    -not $_.Fault
}
Add-CountTarget 'Approximations within their guarantee' $rows.Where({ $_.Guarantee -gt 1 }) {
    $_.Cost -le $_.Guarantee * $_.Best
}
$required = $rows.Where({ Test-MustProve $_.Id $_.Solver })
Add-CountTarget 'BoundedDegree: grid, road and Kdl paths proved' $required.Where({ $_.Solver -eq 'BoundedDegree' }) {
    $_.IsOptimal
}
Add-CountTarget 'Treewidth: Topology Zoo trees proved' $required.Where({ $_.Solver -eq 'Treewidth' }) { $_.IsOptimal }
$large = $rows.Where({ $_.Id -like 'as-2012-*k40' -and $_.Solver -in $polynomial })
Add-CountTarget 'Approximations finish on as-2012 with 40 terminals' $large { $_.Cost -and $_.Seconds -lt $TimeLimit }
$refusals = $rows.Where({ $null -eq $_.Cost -and -not $_.Fault })
Add-Target 'Named algorithms: slowest refusal' ($refusals.Seconds | Measure-Object -Maximum).Maximum ' s' -AtMost 1

$rows
