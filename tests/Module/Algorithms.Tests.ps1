BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    # The short way from s to t passes a hub with six leaves, and the long way passes nothing.
    $links = -split 's-h h-t s-a a-b b-t t-u h-1 h-2 h-3 h-4 h-5 h-6' |
        ForEach-Object { @{ Source = "$($_[0])"; Target = "$($_[2])" } }
    $net = $links | ConvertTo-SecludedGraph
}

Describe '-Algorithm' {
    It 'gives a path for each value, in order, with its guarantee' {
        $names = 'Shortest', 'DegreeCost', 'BoundedDegree', 'Treewidth', 'Auto'

        $paths = $net | Find-SecludedPath s t -Algorithm $names

        $paths.Algorithm | Should -Be $names
        $paths.Cost | Should -Be 12, 6, 6, 6, 6
        $paths.Guarantee | Should -Be $null, 4, 1, 1, 1
        $paths[0].LowerBound, $paths[0].IsOptimal | Should -Be 6, $false
    }

    It 'gives a tree by <Name>' -ForEach @(
        @{ Name = 'Spanning'; Cost = 12; Guarantee = 4 }
        @{ Name = 'EdgeSteiner'; Cost = 12; Guarantee = 16 }
        @{ Name = 'DegreeThreshold'; Cost = 6; Guarantee = [Math]::Sqrt(24) }
        @{ Name = 'DegreeCost'; Cost = 6; Guarantee = 2 * [Math]::Log(3) * 4 }
        @{ Name = 'ExactDegreeCost'; Cost = 6; Guarantee = 4 }
        @{ Name = 'Approximate'; Cost = 6; Guarantee = 4 }
        @{ Name = 'Skeleton'; Cost = 6; Guarantee = 1 }
    ) {
        $tree = $net | Find-SecludedSteinerTree s, t, u -Algorithm $Name

        $tree.Algorithm, $tree.Cost, $tree.Guarantee, $tree.IsOptimal |
            Should -Be $Name, $Cost, $Guarantee, ($Cost -eq 6)
    }

    It 'honours a rule and drops the guarantee, or refuses the rule and lets the others go on' {
        $paths = $net | Find-SecludedPath s t -Avoid a -Algorithm BoundedDegree, DegreeCost -ErrorVariable fault 2>$null

        $fault.FullyQualifiedErrorId | Should -BeLike 'AlgorithmNotApplicable,*'
        "$fault" | Should -BeLike '*-Avoid*Use -Algorithm Auto*'
        $paths.Nodes | Should -Be 's', 'h', 't'
        $paths.Guarantee | Should -BeNullOrEmpty
    }
}
