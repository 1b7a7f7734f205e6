BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1

    $links = -split 'a-b b-c c-d d-a a-e x-y' | ForEach-Object { @{ Source = "$($_[0])"; Target = "$($_[2])" } }
    $plain = $links | ConvertTo-SecludedGraph
}

Describe 'Measure-SecludedGraph' {
    It 'measures a ring with a leaf, beside a lone link' {
        $measure = $plain | Measure-SecludedGraph

        $measure.NodeCount, $measure.EdgeCount, $measure.MaxDegree | Should -Be 7, 6, 3
        $measure.ComponentCount, $measure.Degeneracy, $measure.TreewidthBound | Should -Be 2, 2, 2
        $measure.PathGuarantee | Should -Be 4
        $measure.TreeGuarantee | Should -Be ([Math]::Sqrt(14))
        $measure.ExactAlgorithms | Should -Be 'Auto', 'BoundedDegree', 'Treewidth', 'Skeleton'
    }

    It 'gives the guarantee that a DegreeCost path carries' {
        (Find-SecludedPath a c -Graph $plain -Algorithm DegreeCost).Guarantee |
            Should -Be (Measure-SecludedGraph -Graph $plain).PathGuarantee
    }

    It 'promises nothing with weights or directed links, and measures each piped graph' {
        $weighted = $links | ConvertTo-SecludedGraph -Node @{ Name = 'b'; Weight = 5 } -WarningAction Ignore
        $directed = $links | ConvertTo-SecludedGraph -Directed

        $measures = $weighted, $directed | Measure-SecludedGraph

        $measures.MaxDegree | Should -Be 3, 2
        foreach ($measure in $measures) {
            $measure.PathGuarantee | Should -BeNullOrEmpty
            $measure.TreeGuarantee | Should -BeNullOrEmpty
            $measure.ExactAlgorithms | Should -Be 'Auto', 'Treewidth'
        }
    }

    It 'reads well in a table, a CSV file and JSON' {
        $measure = $plain | Measure-SecludedGraph

        $measure | Out-String -Width 80 | Should -Match '7 +6 +3 +2 +4 Auto\s+BoundedDegree'
        ($measure | ConvertTo-Csv | ConvertFrom-Csv).ExactAlgorithms |
            Should -Be 'Auto; BoundedDegree; Treewidth; Skeleton'
        ($measure | ConvertTo-Json | ConvertFrom-Json).ExactAlgorithms | Should -HaveCount 4
    }
}
