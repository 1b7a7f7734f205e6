BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
}

Describe 'Get-ExposureCost' {
    It 'costs traced hops, by name or address, each once' {
        $report = $office | Get-ExposureCost s, 10.0.0.2, HUB, t
        $report.Cost, $report.DegreeCost, $report.NodeCount, $report.NeighborCount | Should -Be 16, 17, 3, 4
        $report.Nodes | Should -Be s, hub, t
        $report.ExposedNodes | Sort-Object | Should -Be a, b, guest1, guest2, hub, s, t
        $report.IsConnected | Should -BeTrue
    }

    It 'tells when the hops have a gap' {
        ($office | Get-ExposureCost s, t).IsConnected | Should -BeFalse
    }

    It 'counts only out-neighbours in a directed graph' {
        (New-Network 'in-a-out' -Directed | Get-ExposureCost a).ExposedNodes | Should -Be a, out
    }

    It 'takes piped hops as one trace' {
        ('s', [ipaddress] '10.0.0.2', ($office | Get-SecludedNode t) | Get-ExposureCost -Graph $office).Cost |
            Should -Be 16
    }

    It 'never takes a hop for a pattern' {
        Assert-Fault NodeNotFound "*no node '[*]'*" { $office | Get-ExposureCost s, *, t }
    }

    It 'costs all fewest-hop routes together, but none through a no-transit node' {
        $net = New-Network 's-a-t s-b-t s-c-d-t'
        ($net | Get-ExposureCost -Source s -Target t).Nodes | Should -Be s, a, b, t
        ($net | Edit-SecludedGraph -NoTransit a | Get-ExposureCost -Source s -Target t).Nodes | Should -Be s, b, t
    }

    It 'costs each piped flow, and goes on after one that fails' {
        $flows = 'Source,Target', 's,t', 's,nobody', 's,b' | ConvertFrom-Csv
        $reports = $flows | Get-ExposureCost -Graph $office -ErrorVariable faults 2>$null
        $reports.Cost | Should -Be 16, 7
        $reports[1].InputObject | Should -Be $flows[2]
        $faults.FullyQualifiedErrorId | Should -BeLike 'NodeNotFound,*'
    }

    It 'goes by the hops of a row that has some, in <_>' -ForEach 'Node', 'Nodes' {
        $rows = "Source,Target,$_", 's,t,s; a; b; t', 's,t,' | ConvertFrom-Csv
        ($rows | Get-ExposureCost -Graph $office).Cost | Should -Be 7, 16
    }

    It 'costs a piped path by its own nodes, not by its ends' {
        ($office | Find-SecludedPath s t | Get-ExposureCost).Cost | Should -Be 7
    }

    It 'costs a result anew on another graph' {
        $path = $office | Find-SecludedPath s t
        ($path | Get-ExposureCost -Graph ($office | Edit-SecludedGraph -Weight @{ printer = 50 })).Cost | Should -Be 55
        $smaller = $office | Edit-SecludedGraph -RemoveNode a
        Assert-Fault NodeNotFound "The result has a node 'a'*" { $path | Get-ExposureCost -Graph $smaller }
    }

    It 'leaves out all that the nodes of -Except expose' {
        $report = $office | Get-ExposureCost s, hub, t -Except ($office | Find-SecludedPath s t)
        $report.Cost | Should -Be 11
        $report.ExposedNodes | Should -Be guest1, guest2
    }

    It 'says what is missing' {
        Assert-Fault InvalidArgument '-Node is null or empty*' { $office | Get-ExposureCost @() }
        Assert-Fault InvalidArgument '*both ends*' { $office | Get-ExposureCost -Source s }
        Assert-Fault InvalidArgument '*not both*' { $office | Get-ExposureCost a -Source s -Target t }
        Assert-Fault GraphRequired '*-Graph*' { Get-ExposureCost s, t }
        Assert-Fault NotConnected '*components*' { New-Network 's-a t-b' | Get-ExposureCost -Source s -Target t }
    }
}
