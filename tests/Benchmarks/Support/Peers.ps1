# Runs the programs that people would use instead. They are in ../Peers.

$PeerFolder = Join-Path (Split-Path $PSScriptRoot) 'Peers'

# Gives the path of a Python that has the peers. One that the user named must have them.
function Find-Python([string] $Named) {
    $ErrorActionPreference = 'Continue'
    $names = if ($Named) { $Named } else { 'python3', 'python' }
    foreach ($program in Get-Command $names -CommandType Application -All -ErrorAction Ignore) {
        $versions = & $program.Source -B (Join-Path $PeerFolder 'versions.py') 2> $null
        if ($LASTEXITCODE -eq 0) {
            Write-Host $versions
            return $program.Source
        }
    }

    $remedy = 'To make one: micromamba create -p <folder> -c conda-forge python networkx python-igraph scipy'
    if ($Named) {
        throw "'$Named' is no Python with networkx, igraph and scipy. $remedy"
    }
    Write-Host 'The peers are left out: no Python on the PATH has networkx, igraph and scipy. Name one with -Python.'
    Write-Host $remedy
}

function Invoke-Peer([string] $Script) {
    & $Python -B (Join-Path $PeerFolder $Script) @args
    if ($LASTEXITCODE -ne 0) {
        throw "$Script ended with exit code $LASTEXITCODE."
    }
}

# Gives rows like those of Measure-Case. HiGHS gets only the cases that it is known to prove.
function Measure-Peer([object[]] $Case, [double] $Limit) {
    if (-not $Python -or -not $Case) {
        return
    }
    $path = Join-Path $WorkFolder 'peer-cases.json'
    [IO.File]::WriteAllText($path, (ConvertTo-Json @($Case | Select-Object * -ExcludeProperty Best)))
    $caseOf = $Case | Group-Object Id -AsHashTable -AsString
    foreach ($row in Invoke-Peer 'peers.py' $path $Limit | ConvertFrom-Csv) {
        $isOptimal = $row.IsOptimal -eq 'True'
        $cost = if ($row.Cost) { [double] $row.Cost } else { $null }
        $answer = @{ Cost = $cost; IsOptimal = $isOptimal; LowerBound = if ($isOptimal) { $cost } else { $null } }
        New-Row $caseOf[$row.Id][0] $row.Peer $answer $row.Seconds
    }
}
