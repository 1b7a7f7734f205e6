BeforeDiscovery {
    $cases = [IO.File]::ReadAllText("$PSScriptRoot/../Secluded.Core.Tests/Cases/small.json") | ConvertFrom-Json
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
}

Describe 'Find-SecludedSteinerTree' {
    It 'solves the case <_.Name>' -Tag OneHost -ForEach @($cases | Where-Object { -not $_.MaxHops }) {
        $terminals = $_.Terminals
        $parameters = ConvertFrom-KnownCase $_
        if ($null -eq $_.Cost) {
            Assert-Fault NotConnected '*' { Find-SecludedSteinerTree $terminals @parameters }
            return
        }
        $tree = Find-SecludedSteinerTree $terminals @parameters
        $tree.Cost, $tree.LowerBound, $tree.IsOptimal, $tree.Root | Should -Be $_.Cost, $_.Cost, $true, $terminals[0]
        $tree.Edges.Count | Should -Be ($tree.Nodes.Count - 1)
        $tree.Nodes | Where-Object { $_ -notin $tree.Edges.Source -and $_ -notin $terminals } | Should -BeNullOrEmpty
        ($tree | Get-ExposureCost).IsConnected | Should -BeTrue
    }

    It 'takes patterns, and counts each terminal once' {
        $tree = $office | Find-SecludedSteinerTree -Terminals s, guest*, GUEST1
        $tree.Terminals | Should -Be s, guest1, guest2
        "$($tree.Edges[0])" | Should -Be 's -> hub'
    }

    It 'makes the root a terminal' {
        $tree = New-Network 'r-a r-b' -Directed | Find-SecludedSteinerTree a, b -Root r
        $tree.Root, $tree.Terminals.Count | Should -Be r, 3
    }

    It 'answers each piped row' {
        $rows = 'Terminals,Root', 's; t,', 'guest*,t' | ConvertFrom-Csv
        $trees = $rows | Find-SecludedSteinerTree -Graph $office
        $trees.Root | Should -Be s, t
        $trees.InputObject | Should -Be $rows
    }

    It 'joins piped nodes into one tree' {
        $tree = $office | Get-SecludedNode | Where-Object Role -EQ Guest |
            Find-SecludedSteinerTree -Graph $office -Root s
        $tree.Terminals | Should -Be s, guest1, guest2
    }

    It 'uses the terminals of the file, unless others are given' {
        $file = Join-Path $TestDrive 'line.stp'
        Set-Content -LiteralPath $file 'SECTION Graph', 'Nodes 3', 'Edges 2', 'E 1 2 1', 'E 2 3 1', 'END',
        'SECTION Terminals', 'Terminals 2', 'T 3', 'T 1', 'END', 'EOF'
        $net = Import-SecludedGraph $file -WarningAction SilentlyContinue
        ($net | Find-SecludedSteinerTree).Terminals | Should -Be 3, 1
        (Find-SecludedSteinerTree -Graph $net).Terminals | Should -Be 3, 1
        ($net | Find-SecludedSteinerTree 2).Terminals | Should -Be 2
        Assert-Fault InvalidArgument '-Terminal is null or empty*' { $net | Find-SecludedSteinerTree $null }
    }

    It 'asks for terminals where there are none' {
        Assert-Fault InvalidArgument '*-Terminal.' { $office | Find-SecludedSteinerTree }
        Assert-Fault InvalidArgument '*row has no terminals*' {
            [pscustomobject] @{ A = 1 } | Find-SecludedSteinerTree -Graph $office
        }
    }

    It 'blames the rule that leaves no tree' {
        Assert-Fault NotConnected "*'hub' (which exposes 'guest2', against -Hide)*" {
            $office | Find-SecludedSteinerTree s, t, guest1 -Hide guest2
        }
    }
}
