BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Networks.ps1
    $office = New-Office
}

Describe 'Edit-SecludedGraph' {
    It 'makes every kind of change at once, and leaves the first graph as it was' {
        $before = $office | Get-SecludedNode | ConvertTo-Csv
        $changes = @{
            RemoveEdge = @{ Source = 't'; Target = 'b' }
            RemoveNode = 'guest*'
            AddNode    = 'new'
            AddEdge    = @{ Source = 'new'; Target = 'S' }, [pscustomobject] @{ Source = 'new'; Target = 't' }
            Weight     = @{ new = 0.5 }
            NoTransit  = 'hub'
        }
        $path = $office | Edit-SecludedGraph @changes | Find-SecludedPath s t
        $path.Nodes | Should -Be s, new, t
        $path.Cost | Should -Be 4.5
        $office | Get-SecludedNode | ConvertTo-Csv | Should -Be $before
    }
}

Describe 'Edit-SecludedGraph -Weight' {
    It 'lets an exact name win, then the highest weight' {
        $net = $office | Edit-SecludedGraph -Weight @{ '*t*' = 3; 'guest*' = '4.5'; GUEST1 = 0 }
        ($net | Get-SecludedNode guest1, guest2, printer, hub).Weight | Should -Be 0, 4.5, 3, 1
    }

    It 'runs a script block on each node, and warns once where it gives nothing' {
        $byRole = @{ Guest = 20; Router = 0 }
        $net = $office | Edit-SecludedGraph -Weight { $byRole[$_.Role] } -WarningVariable said 3>$null
        ($net | Get-SecludedNode guest2, hub, printer).Weight | Should -Be 20, 0, 2
        $said | Should -HaveCount 1
        "$said" | Should -BeLike "*1 of 8 nodes*'printer'*"
    }

    It 'refuses what is no weight, and names the node' {
        foreach ($bad in -1, [double]::NaN, [double]::PositiveInfinity, 'high', '1,5', '', $true, (1, 2)) {
            Assert-Fault InvalidWeight "*'hub'*" { $office | Edit-SecludedGraph -Weight @{ hub = $bad } }
            Assert-Fault InvalidWeight "*'hub'*" {
                $office | Edit-SecludedGraph -Weight { if ($_.Name -eq 'hub') { $bad } else { 1 } }
            }
        }
        Assert-Fault InvalidWeight '*$null*' { $office | Edit-SecludedGraph -Weight @{ hub = $null } }
        Assert-Fault InvalidWeight '*add up*' { $office | Edit-SecludedGraph -Weight @{ '*' = 1e308 } }
    }

    It 'refuses a key that fits no node, and what is neither table nor script' {
        Assert-Fault NodeNotFound '*matches no node*' { $office | Edit-SecludedGraph -Weight @{ 'gest*' = 5 } }
        Assert-Fault InvalidArgument '*script block*' { $office | Edit-SecludedGraph -Weight 5 }
    }

    It 'gives no graph when the script block throws' {
        Assert-Fault oops oops { $office | Edit-SecludedGraph -Weight { throw 'oops' } }
    }
}

Describe 'Edit-SecludedGraph -NoTransit' {
    It 'adds to the no-transit nodes, and -Transit takes from them' {
        $net = $office | Edit-SecludedGraph -NoTransit a, print* |
            Edit-SecludedGraph -NoTransit { $_.Role -eq 'Guest' } -Transit guest2
        ($net | Get-SecludedNode | Where-Object { -not $_.IsTransit }).Name | Sort-Object |
            Should -Be a, guest1, printer
        ($net | Find-SecludedPath s t).Nodes | Should -Be s, hub, t
        ($net | Find-SecludedPath a t).Nodes | Should -Be a, b, t
    }

    It 'does not let a slip pass in silence' {
        Assert-Fault NodeNotFound '*hbu*' { $office | Edit-SecludedGraph -NoTransit hbu }
        $null = $office | Edit-SecludedGraph -NoTransit { $_.Rol -eq 'Guest' } -WarningVariable said 3>$null
        "$said" | Should -BeLike '*true for no node*'
    }
}

Describe 'Adding and removing' {
    It 'keeps the weight and attributes of new nodes and links' {
        $node = 'Name,Weight,Address,Rack', 'tap,2.5,10.0.0.99,12' | ConvertFrom-Csv
        $net = $office | Edit-SecludedGraph -AddNode $node -AddEdge @{ Source = 'tap'; Target = 's'; Medium = 'Air' }
        $tap = $net | Get-SecludedNode 10.0.0.99
        $tap.Name, $tap.Weight, ($tap.Rack + 1) | Should -Be tap, 2.5, 13
        ($net | Get-SecludedEdge tap).Medium | Should -Be Air
    }

    It 'puts back what Get-SecludedNode and Get-SecludedEdge gave' {
        $net = $office | Edit-SecludedGraph -RemoveNode b |
            Edit-SecludedGraph -AddNode ($office | Get-SecludedNode b) -AddEdge ($office | Get-SecludedEdge b)
        $net | Get-SecludedNode | Sort-Object Name | ConvertTo-Csv |
            Should -Be ($office | Get-SecludedNode | Sort-Object Name | ConvertTo-Csv)
    }

    It 'cuts all parallel cables' {
        (New-Network 'a-b-a-b-c' | Edit-SecludedGraph -RemoveEdge @{ Source = 'b'; Target = 'a' }).EdgeCount |
            Should -Be 1
    }

    It 'refuses <Like>' -ForEach @(
        @{ Id = 'NodeNotFound'; Like = '*-AddNode*'; Change = @{ AddEdge = @{ Source = 's'; Target = 'new' } } }
        @{ Id = 'InvalidArgument'; Like = '*lacks a Source or a Target*'; Change = @{ AddEdge = @{ Source = 's' } } }
        @{
            Id = 'InvalidArgument'; Like = "*no link from 's' to 't'*"
            Change = @{ RemoveEdge = @{ Source = 's'; Target = 't' } }
        }
        @{ Id = 'InvalidArgument'; Like = "*already a node*'hub'*"; Change = @{ AddNode = 'HUB' } }
        @{ Id = 'InvalidArgument'; Like = '*has no name*'; Change = @{ AddNode = @{ Role = 'Tap' } } }
        @{ Id = 'InvalidWeight'; Like = "*'x' is -1*"; Change = @{ AddNode = @{ Name = 'x'; Weight = -1 } } }
    ) {
        Assert-Fault $Id $Like { $office | Edit-SecludedGraph @Change }
    }
}
