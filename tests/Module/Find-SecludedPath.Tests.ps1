BeforeDiscovery {
    $cases = [IO.File]::ReadAllText("$PSScriptRoot/../Secluded.Core.Tests/Cases/small.json") | ConvertFrom-Json
}

BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
}

Describe 'Find-SecludedPath' {
    It 'solves the case <_.Name>' -Tag OneHost -ForEach @($cases | Where-Object { $_.Terminals.Count -eq 2 }) {
        $source, $target = $_.Terminals
        $parameters = ConvertFrom-KnownCase $_
        if ($null -eq $_.Cost) {
            Assert-Fault NotConnected '*' { Find-SecludedPath $source $target @parameters }
            return
        }
        $path = Find-SecludedPath $source $target @parameters
        $path.Cost, $path.Hops, $path.LowerBound, $path.Gap, $path.IsOptimal |
            Should -Be $_.Cost, $_.Hops, $_.Cost, 0, $true
        $path.Nodes[0], $path.Nodes[-1] | Should -Be $source, $target
        ($path | Get-ExposureCost).IsConnected | Should -BeTrue
    }

    It 'says who sees the path and how it was found' {
        $path = $office | Find-SecludedPath s -Destination t
        $path.Source, $path.Target, $path.Algorithm, $path.Guarantee | Should -Be s, t, Auto, 1
        $path.ExposedNodes | Sort-Object | Should -Be a, b, hub, printer, s, t
        $path.Elapsed | Should -BeOfType timespan
        $path.InputObject | Should -BeNullOrEmpty
    }

    It 'gives a path for each algorithm, and calls only the proved one optimal' {
        $shortest, $best = $office | Find-SecludedPath s t -Algorithm shortest, Auto
        $shortest.Algorithm, $shortest.Cost, $shortest.IsOptimal, $best.Cost | Should -Be Shortest, 16, $false, 7
        $shortest.Guarantee | Should -BeNullOrEmpty
        $shortest.Gap | Should -Be (1 - $shortest.LowerBound / 16)
    }

    It 'goes on with the other algorithms where one does not apply' {
        Assert-Fault AlgorithmNotApplicable '*Auto*' { $office | Find-SecludedPath s t -Algorithm BoundedDegree, Auto }
        ($office | Find-SecludedPath s t -Algorithm BoundedDegree, Auto -ErrorAction Ignore).Cost | Should -Be 7
    }

    It 'lists the best paths by cost, and the trade-off by hops' {
        ($office | Find-SecludedPath s t -First 5).Cost | Should -Be 7, 16
        ($office | Find-SecludedPath s t -First 1).Cost | Should -Be 7
        ($office | Find-SecludedPath s t -TradeOff).Hops | Should -Be 2, 3
        ($office | Find-SecludedPath s t -TradeOff -Hide guest1).Hops | Should -Be 3
        ($office | Find-SecludedPath s t -First 5 -MaxHops 2).Cost | Should -Be 16
    }

    It 'lets -First, -TradeOff and several algorithms exclude each other' {
        Assert-Fault InvalidArgument '*exclude*' { $office | Find-SecludedPath s t -First 2 -TradeOff }
        Assert-Fault InvalidArgument '*exclude*' { $office | Find-SecludedPath s t -First 2 -Algorithm Auto, Shortest }
    }

    It 'takes its graph from a piped result, and answers for each piped graph' {
        ($office | Find-SecludedPath s t | Find-SecludedPath -Algorithm Shortest).Cost | Should -Be 16
        ($office, ($office | Edit-SecludedGraph -RemoveNode a) | Find-SecludedPath s t).Cost | Should -Be 7, 15
    }
}

Describe 'The names that Find-SecludedPath takes' {
    It 'may be in any case, an address or a node' {
        $path = $office | Find-SecludedPath S 10.0.0.3 -Avoid ($office | Get-SecludedNode a)
        $path.Nodes | Should -BeExactly s, hub, t
    }

    It 'may be patterns in a list, but a name comes first' {
        $net = New-Network 's-sw[1]-t s-sw1-x-t'
        ($net | Find-SecludedPath s t -Avoid 'sw[1]').Nodes | Should -Contain sw1
        ($net | Find-SecludedPath s t -Avoid 'SW[0-9]').Nodes | Should -Contain 'sw[1]'
    }

    It 'may be a list as it stands in a cell' {
        ($office | Find-SecludedPath s t -Hide 'printer; print*').Hops | Should -Be 2
    }

    It 'stay text where they look like numbers' {
        (New-Network '010-10-1e3' | Find-SecludedPath 010 1e3).Hops | Should -Be 2
    }

    It 'must fit a node, and a slip gets the nearest names' {
        Assert-Fault NodeNotFound "*'pritner'*Did you mean 'printer'*" { $office | Find-SecludedPath s pritner }
        Assert-Fault NodeNotFound "*'gest[*]'*Did you mean 'guest1'*" {
            $office | Find-SecludedPath s t -Hide guest2, gest*
        }
        $office | Find-SecludedPath s t -Hide gest* -ErrorAction Ignore | Should -BeNullOrEmpty
    }

    It 'must fit just one' {
        Assert-Fault AmbiguousNode "*'sw' and 'SW'*" { New-Network 'sw-SW' -CaseSensitive | Find-SecludedPath Sw sw }
    }

    It 'may not be null or empty' {
        foreach ($nothing in $null, @(), '') {
            Assert-Fault ParameterArgumentValidationError '*Hide*' { $office | Find-SecludedPath s t -Hide $nothing }
        }
        Assert-Fault InvalidArgument '-Target is null or empty*' { $office | Find-SecludedPath s $null }
    }
}

Describe 'Where there is no path, Find-SecludedPath' {
    It 'blames <Blame>' -ForEach @(
        @{ Blame = "'hub' (which -Avoid rules out)"; Rules = @{ Avoid = 'hub', 'a' } }
        @{ Blame = "'hub' (which exposes 'guest1', against -Hide)"; Rules = @{ Hide = 'guest1', 'printer' } }
        @{ Blame = "must include 's' (which exposes 'a'"; Rules = @{ Hide = 'a' } }
        @{ Blame = 'Raise -MaxHops to 3'; Rules = @{ MaxHops = 2; Avoid = 'hub' } }
        @{ Blame = 'Raise -MaxHops to 2'; Rules = @{ MaxHops = 1; First = 3 } }
    ) {
        Assert-Fault NotConnected "*$Blame*" { $office | Find-SecludedPath s t @Rules }
    }

    It 'blames a node that does not forward' {
        $net = New-Network 's-host-t' | Edit-SecludedGraph -NoTransit host
        Assert-Fault NotConnected "*'host' (a no-transit node)*-Transit*" { $net | Find-SecludedPath s t }
    }

    It 'blames the network' {
        Assert-Fault NotConnected '*different components*' { New-Network 's-a t-b' | Find-SecludedPath s t }
        Assert-Fault NotConnected '*not in that direction*' { New-Network 't-s' -Directed | Find-SecludedPath s t }
    }
}
