# Small networks, and ways to look at results and errors. Dot-source it after Setup.ps1.

# Makes a graph from chains of names, such as 's-a-t s-b-t'. Further arguments go to ConvertTo-SecludedGraph.
function New-Network([string] $Chains) {
    $links = foreach ($chain in $Chains.Split(' ')) {
        $names = $chain.Split('-')
        for ($i = 1; $i -lt $names.Count; $i++) { @{ Source = $names[$i - 1]; Target = $names[$i] } }
    }
    $links | ConvertTo-SecludedGraph @args
}

# Two ways from s to t. The short one, at a cost of 16, is seen by guest1; the long one costs 7.
#
#   guest1 - hub - guest2
#           /   \
#          s     t
#           \   /
#           a - b - printer
function New-Office {
    New-Network 's-hub-t s-a-b-t guest1-hub-guest2 b-printer' -Node @(
        @{ Name = 'guest1'; Weight = 9; Role = 'Guest' }
        @{ Name = 'guest2'; Weight = 2; Role = 'Guest' }
        @{ Name = 'printer'; Weight = 2; Role = 'Printer' }
        's', 'hub', 't', 'a', 'b' | ForEach-Object -Begin { $number = 0 } {
            @{ Name = $_; Weight = 1; Role = 'Router'; Address = "10.0.0.$((++$number))" }
        }
    )
}

# Gives the graph of a case in small.json, and its rules as parameters.
function ConvertFrom-KnownCase($Case) {
    $nodes = foreach ($name in $Case.Nodes) {
        @{ Name = $name; Weight = $(if ($null -eq $Case.Weights.$name) { 1 } else { $Case.Weights.$name }) }
    }
    $graph = $Case.Edges | ForEach-Object { @{ Source = $_[0]; Target = $_[1] } } |
        ConvertTo-SecludedGraph -Node $nodes -Directed:$Case.Directed -WarningAction SilentlyContinue
    if ($Case.NoTransit) { $graph = $graph | Edit-SecludedGraph -NoTransit $Case.NoTransit }
    $parameters = @{ Graph = $graph }
    'Avoid', 'Hide', 'MaxHops' | Where-Object { $Case.$_ } | ForEach-Object { $parameters[$_] = $Case.$_ }
    $parameters
}

# Checks that a command gives just one error, with this id and a message like this.
function Assert-Fault([string] $Id, [string] $Like, [scriptblock] $Command) {
    $faults = @(try { & $Command 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] } } catch { $_ })
    $faults | Should -HaveCount 1
    $faults[0].FullyQualifiedErrorId.Split(',')[0] | Should -Be $Id -Because "$faults"
    "$faults" | Should -BeLike $Like
}

# Gives each object as it comes back from a file or a job.
filter ConvertTo-Stored {
    [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_, 1))
}
