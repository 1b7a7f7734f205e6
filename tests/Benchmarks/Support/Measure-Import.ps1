# Imports a network in a process of its own, so that time and memory are what a user would see, then runs any queries.
param([string] $ManifestPath, [string] $JobPath)

$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module $ManifestPath
$job = Import-Clixml -LiteralPath $JobPath

$before = [GC]::GetTotalMemory($true)
$clock = [Diagnostics.Stopwatch]::StartNew()
$graph = Import-SecludedGraph -LiteralPath $job.LinkPath
$result = @{
    Seconds   = $clock.Elapsed.TotalSeconds
    KeptBytes = [GC]::GetTotalMemory($true) - $before
    NodeCount = $graph.NodeCount
    EdgeCount = $graph.EdgeCount
}

$result.Queries = @(foreach ($case in $job.Cases) {
        $clock.Restart()
        $answer = if ($case.IsPath) {
            $graph | Find-SecludedPath $case.Terminals[0] $case.Terminals[1] -TimeoutSeconds $job.Limit
        }
        else {
            $graph | Find-SecludedSteinerTree $case.Terminals -TimeoutSeconds $job.Limit
        }
        @{ Seconds = $clock.Elapsed.TotalSeconds; Answer = $answer }
    })

# macOS does not keep the peak.
$process = [Diagnostics.Process]::GetCurrentProcess()
$result.PeakBytes = [Math]::Max($process.PeakWorkingSet64, $process.WorkingSet64)
$result | Export-Clixml -LiteralPath $JobPath -Depth 4
