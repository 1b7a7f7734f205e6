BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    function Get-Link($Graph) {
        ($Graph | Get-SecludedEdge | ForEach-Object { "$($_.Source)>$($_.Target)" }) -join ' '
    }

    $table = [Data.DataTable]::new()
    'Device A', 'Device B', 'Note' | ForEach-Object { $null = $table.Columns.Add($_) }
    $null = $table.Rows.Add('a', 'b', [DBNull]::Value), $table.Rows.Add('B', 'c', 'new')
}

Describe 'ConvertTo-SecludedGraph' {
    It 'takes <What>' -ForEach @(
        @{ What = 'objects'; Links = 'From,To', 'a,b', 'B ,c' | ConvertFrom-Csv }
        @{ What = 'hashtables'; Links = @{ Source = 'a'; Target = 'b' }, [ordered] @{ target = 'c'; source = 'b' } }
        @{ What = 'pairs'; Links = ('a', 'b'), ('b', 'c') }
        @{ What = 'XML elements'; Links = ([xml] '<r><l from="a" to="b"/><l from="b" to="c"/></r>').r.l }
        @{ What = 'nested ends'; Links = @{ From = @{ Name = 'a' }; To = 'b' }, $null, @{ From = 'b'; To = 'c' } }
    ) {
        Get-Link ($Links | ConvertTo-SecludedGraph) | Should -BeExactly 'a>b b>c'
        Get-Link (ConvertTo-SecludedGraph -InputObject $Links) | Should -BeExactly 'a>b b>c'
    }

    It 'takes data rows, or their table' {
        $graph = $table.Rows | ConvertTo-SecludedGraph
        Get-Link $graph | Should -BeExactly 'a>b b>c'
        ($graph | Get-SecludedEdge)[0].PSObject.Properties.Name | Should -Be 'Source', 'Target', 'Note'
        Get-Link (ConvertTo-SecludedGraph $table) | Should -BeExactly 'a>b b>c'
    }

    It 'makes a graph again from its own links and nodes' {
        $net = Import-SecludedGraph $RepositoryRoot/examples/cables.csv -NodePath $RepositoryRoot/examples/devices.csv
        $copy = $net | Get-SecludedEdge | ConvertTo-SecludedGraph -Node ($net | Get-SecludedNode)
        foreach ($list in 'Get-SecludedNode', 'Get-SecludedEdge') {
            $copy | & $list | ConvertTo-Json | Should -BeExactly ($net | & $list | ConvertTo-Json)
        }
    }

    It 'takes nodes with weights of any numeric type, and keeps the types of attributes' {
        $nodes = @{ Name = 1; Risk = [decimal] 0.1; Tags = 'x', 'y' }, @{ Name = 2; Risk = [single] 0.2; Up = $true }
        $graph = @{ u = 1; v = 2 } | ConvertTo-SecludedGraph -Node $nodes -WeightProperty Risk -Directed
        $rows = $graph | Get-SecludedNode
        $rows.Weight | Should -Be 0.1, 0.2
        $rows[0].Tags | Should -Be 'x', 'y'
        $rows[1].Up | Should -BeOfType bool
        $graph.IsDirected | Should -BeTrue
    }

    It 'takes the columns that the user names, and lists them where they are unclear' {
        $link = [pscustomobject] @{ Caller = 'a'; Service = 'b' }
        Get-Link ($link | ConvertTo-SecludedGraph -SourceProperty Caller -TargetProperty Service) | Should -Be 'a>b'
        { $link | ConvertTo-SecludedGraph } | Should -Throw "*'Caller', 'Service'*" -ErrorId 'AmbiguousColumn,*'
    }

    It 'counts the objects that lack an end' {
        $null = @{ From = 'a'; To = 'b' }, @{ From = 'a' }, @{ Other = 1 } |
            ConvertTo-SecludedGraph -WarningVariable said 3>$null
        "$said" | Should -BeLike '2 rows were skipped*object 2*'
    }

    It 'gives an empty graph, with a warning, for no links' {
        (@() | ConvertTo-SecludedGraph -WarningVariable said 3>$null).NodeCount | Should -Be 0
        "$said" | Should -BeLike '*no links*'
    }

    It 'survives objects that refer to each other' {
        $a, $b = @{ Name = 'a' }, @{ Name = 'b' }
        $a.Peer, $b.Peer = $b, $a
        Get-Link (@{ From = $a; To = $b } | ConvertTo-SecludedGraph) | Should -Be 'a>b'
    }

    It 'points to Import-SecludedGraph for <What>' -ForEach @(
        @{ What = 'text'; Item = 'cables.csv' }
        @{ What = 'a file'; Item = [IO.FileInfo] 'cables.csv' }
    ) {
        { $Item | ConvertTo-SecludedGraph } | Should -Throw '*Import-SecludedGraph*' -ErrorId 'InvalidInputObject,*'
    }

    It 'refuses a bad weight' {
        { @{ From = 'a'; To = 'b' } | ConvertTo-SecludedGraph -Node @{ Name = 'a'; Weight = [double]::NaN } } |
            Should -Throw "*'a'*" -ErrorId 'InvalidWeight,*'
    }
}
