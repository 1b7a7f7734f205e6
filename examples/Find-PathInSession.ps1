<#
.SYNOPSIS
Splits a batch of flows over several PowerShell sessions, and gives their secluded paths in the same order.

.DESCRIPTION
Each session gets a copy of the graph and an equal share of the flows, and uses all of its own cores. A flow without a
route gives its error and the rest go on. A session that fails ends the script, since its flows would be missing.

The paths come back without their graph. Give it with -Graph to the cmdlets that need it.

.PARAMETER Flow
Rows with Source and Target.

.PARAMETER Module
What the sessions import: the module's name where it is installed, or else its path on those machines.

.PARAMETER Option
Further parameters for Find-SecludedPath.

.EXAMPLE
$sessions = New-PSSession -HostName audit1, audit2
./Find-PathInSession.ps1 -Graph $net -Flow (Import-Csv flows.csv) -Session $sessions -Option @{ Avoid = 'lab-*' }
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] $Graph,
    [Parameter(Mandatory)] [object[]] $Flow,
    [Parameter(Mandatory)] [Management.Automation.Runspaces.PSSession[]] $Session,
    [string] $Module = 'Secluded',
    [hashtable] $Option = @{}
)

$findPaths = {
    param($Module, $Graph, $Flows, $Option)
    # A mistyped option would otherwise end only its statement, and the job would count as complete.
    trap { break }
    Import-Module $Module -ErrorAction Stop
    $Flows | Find-SecludedPath -Graph $Graph @Option
}

$size = [int] [Math]::Ceiling($Flow.Count / $Session.Count)
$jobs = @()
try {
    for ($first = 0; $first -lt $Flow.Count; $first += $size) {
        $arguments = $Module, $Graph, $Flow[$first..($first + $size - 1)], $Option
        $jobs += Invoke-Command $Session[$jobs.Count] $findPaths -ArgumentList $arguments -AsJob -ErrorAction Stop
    }

    foreach ($job in $jobs) {
        Receive-Job $job -Wait
        if ($job.State -ne 'Completed') {
            throw "The session on $($job.Location) failed, so the batch is not complete."
        }
    }
}
finally {
    $jobs | Remove-Job -Force
}
