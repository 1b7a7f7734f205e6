BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    $figure = @{
        Set  = @{
            S1 = 'b1', 'b2', 'b3', 'r1', 'r3'
            S2 = 'b4', 'r4'
            S3 = 'b3', 'r1', 'r5'
            S4 = 'b1', 'b3', 'b4', 'r2', 'r4'
            S5 = 'b1', 'b2', 'b4', 'b5', 'r3', 'r5'
        }
        Blue = 'b1', 'b2', 'b3', 'b4', 'b5'
    }

    # The hub and the far end of the tail cover it. Their names are those of nodes that the constructions add.
    $star = -split 's-a s-b s-c c-t t-d' | ForEach-Object { @{ Source = "$($_[0])"; Target = "$($_[2])" } } |
        ConvertTo-SecludedGraph

    function Get-Origin($Route, [string] $Role) {
        ($Route | Get-SecludedExposure | Where-Object Role -EQ $Role).StandsFor | Sort-Object -Unique
    }
}

Describe 'New-SecludedInstance' {
    It 'gives 389 and its reds for the first figure, with <Name>' -ForEach @(
        @{ Name = 'arcs'; Variant = @{ Directed = $true } }
        @{ Name = 'weights'; Variant = @{ Weighted = $true } }
        @{ Name = 'both'; Variant = @{ Acyclic = $true; Weighted = $true } }
    ) {
        $instance = New-SecludedInstance -RedBlueSetCover @figure @Variant
        $path = $instance | Find-SecludedPath

        $instance.BaseCost, $instance.UnitCost, $path.Cost, $path.IsOptimal | Should -Be 14, 125, 389, $true
        Get-Origin $path Red | Should -Be 'r1', 'r3', 'r5'
    }

    It 'builds the plain form by default, and counts a red that is in no set' {
        $instance = New-SecludedInstance -Set @{ One = 'B', 'r' } -Blue ' b' -Red R, unused

        $instance.Graph.IsWeighted, $instance.Graph.IsDirected | Should -Be $false, $false
        $instance.Graph.NodeCount | Should -Be (3 + 2 * 8 + 32)
        ($instance | Find-SecludedPath).Cost | Should -Be (3 + 8)
    }

    It 'numbers the sets by name, whatever the order of the table' {
        $sets = [ordered] @{ S10 = 'b'; S2 = 'b'; S1 = 'b' }
        $nodes = (New-SecludedInstance -Set $sets -Blue b -Directed).Graph | Get-SecludedNode 'blue*'

        $nodes.StandsFor | Should -Be 'S1', 'S2', 'S10'
    }

    It 'finds a vertex cover by a path, with -Directed <_>' -ForEach $false, $true {
        $instance = $star | New-SecludedInstance -VertexCoverPath -Directed:$_
        $path = $instance | Find-SecludedPath

        $instance.Graph.IsDirected, $instance.Graph.IsWeighted | Should -Be $_, (-not $_)
        $path.Cost | Should -Be (4 * 5 + 2 + 2)
        Get-Origin $path Vertex | Should -Be 's', 't'
    }

    It 'finds a vertex cover by a tree, from the instance or from its graph alone' {
        $instance = New-SecludedInstance -VertexCoverTree -Graph $star
        $tree = $instance | Find-SecludedSteinerTree

        $tree.Cost | Should -Be ($instance.Terminals.Count + 6 + 2)
        Get-Origin $tree Guard | Should -Be 's', 't'
        ($instance.Graph | Find-SecludedSteinerTree).Cost | Should -Be $tree.Cost
        $instance.Source | Should -BeNullOrEmpty
    }

    It 'builds the family with a gap between the cost and the sum of degrees' {
        $report = New-SecludedInstance -DegreeCostGap -TerminalCount 6 -Degree 4 |
            Find-SecludedSteinerTree -Algorithm ExactDegreeCost | Get-ExposureCost

        $report.Cost, $report.DegreeCost | Should -Be 11, 22
    }

    It 'shows a table, and survives being stored' {
        $instance = New-SecludedInstance @figure -Weighted
        $instance | Export-Clixml TestDrive:/instance.xml
        $copy = Import-Clixml TestDrive:/instance.xml

        $instance, $copy | ForEach-Object { $_ | Out-String -Width 80 } |
            Should -Match 'RedBlueSetCover +20 +\d+ +14 +125 s; t'
        ($copy | Find-SecludedPath).Cost | Should -Be 389
    }

    It 'refuses <Name>' -ForEach @(
        @{ Name = 'a blue in no set'; Given = @{ Set = @{ A = 'b' }; Blue = 'b', 'c' }; Text = "No set holds 'c'*" }
        @{ Name = 'no sets'; Given = @{ Set = @{}; Blue = 'b' }; Text = "No set holds 'b'*" }
        @{ Name = 'two colours'; Given = @{ Set = @{ A = 'b' }; Blue = 'b'; Red = 'B' }; Text = "*both list 'b'*" }
        @{ Name = 'no colour'; Given = @{ Set = @{ A = 'b', 'x' }; Blue = 'b'; Red = 'r' }; Text = "Neither*'x'*" }
        @{ Name = 'a blank element'; Given = @{ Set = @{ A = 'b', $null }; Blue = 'b' }; Text = "The set 'A' has*" }
    ) {
        { New-SecludedInstance @Given } | Should -Throw $Text -ErrorId 'InvalidArgument,*'
    }

    It 'refuses <Name> as too large' -ForEach @(
        @{ Name = 'a plain set cover'; Given = @{ Set = @{ A = 1..40 }; Blue = 1..20 }; Text = '*Add -Weighted*' }
        @{ Name = 'many reds'; Given = @{ Set = @{ A = 0..5001 }; Blue = 0; Weighted = $true }; Text = '*5,000 of*' }
        @{ Name = 'a long spine'; Given = @{ TerminalCount = [int]::MaxValue; Degree = 9 }; Text = '*Lower -Term*' }
    ) {
        { New-SecludedInstance @Given } | Should -Throw $Text -ErrorId 'LimitExceeded,*'
    }
}
