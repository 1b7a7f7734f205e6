BeforeAll {
    . $PSScriptRoot/Support/Setup.ps1
    . $PSScriptRoot/Support/Processes.ps1
    . $PSScriptRoot/Support/Exports.ps1

    $net = Import-ExampleNetwork
    $shortest, $best = $net | Find-SecludedPath hq-fw1 dc2-db -Algorithm Shortest, Auto
    $flows = Import-Csv -LiteralPath $RepositoryRoot/examples/flows.csv

    # Gives the words of the report on the piped results.
    function Get-ReportText([string] $Name = 'report.html') {
        $file = $input | Export-SecludedReport (Join-Path (New-TestFolder) $Name) -PassThru @args
        [IO.File]::ReadAllText($file.FullName) -replace '(?s)<(style|script)>.*?</\1>' -replace '(\s|<[^>]*>)+', ' '
    }
}

Describe 'Export-SecludedReport' {
    Context 'as <_>' -ForEach 'report.html', 'report.svg' {
        BeforeAll { $name = $_ }

        It 'gives the cost, the proof and a legend' {
            $text = $best | Get-ReportText $name
            '16 exposure cost', '7 hops', 'Proved optimal', 'Exposed neighbour', 'Nearby, not exposed' |
                ForEach-Object { $text | Should -Match $_ }
        }

        It 'gives the gap of a result that is not proved' {
            $text = $shortest | Get-ReportText $name
            $text | Should -Match "Not proved: gap \d+%, lower bound $($shortest.LowerBound)"
            $text | Should -Not -CMatch 'Proved optimal'
        }

        It 'compares two results' {
            $shortest, $best | Get-ReportText $name |
                Should -Match 'B costs 75% less than A, for 2 more hops. A alone exposes 15 nodes, B alone 5'
        }

        It 'sums up a batch' {
            $paths = $flows | Find-SecludedPath -Graph $net
            $counts = $paths.ExposedNodes | Group-Object
            $text = $paths | Get-ReportText $name
            $text | Should -Match "$($counts.Count) nodes can see at least one"
            $most = ($counts | Measure-Object Count -Maximum).Maximum
            $text | Should -Match "dc1-leaf2 sees $most, and no node sees more"
            $text | Should -Match '8 of 8 proved optimal'
        }

        It 'says that queries in its pipeline failed' {
            @([pscustomobject] @{ Source = 'hq-fw9'; Target = 'dc2-db' }) + $flows |
                Find-SecludedPath -Graph $net -ErrorAction SilentlyContinue | Export-SecludedReport $TestDrive/$name
            "$TestDrive/$name" | Should -FileContentMatch 'One query failed'
        }

        It 'refers to nothing outside the file' {
            $best | Export-SecludedReport $TestDrive/$name
            "$TestDrive/$name" | Should -Not -FileContentMatch '(src=|href="(?!data:)|url\((?!#)|@import)'
        }
    }

    It 'lists the flows of a batch by name' {
        $flows | Find-SecludedPath -Graph $net | Get-ReportText |
            Should -Match 'Card payments dc1-pay . dc2-hsm Secluded path 15'
    }

    It 'draws a tree' {
        $tree = $net | Find-SecludedSteinerTree hq-fw1, 'branch-*-rtr'
        $tree | Export-SecludedReport $TestDrive/tree.svg
        $svg = [xml] [IO.File]::ReadAllText("$TestDrive/tree.svg")
        $svg.SelectNodes('//*[@class="node terminal"]').Count | Should -Be 6
        $svg.SelectNodes('//*[@class="link transit"]').Count | Should -Be $tree.Edges.Count
    }

    It 'points out a gap in traced hops' {
        $net | Get-ExposureCost -Node hq-fw1, wan-hub1 -WarningAction Ignore | Get-ReportText |
            Should -Match 'Nothing here joins hq-fw1 to wan-hub1'
    }

    It 'explains two optima of different cost' {
        $net | Find-SecludedPath hq-fw1 dc2-db -TradeOff | Get-ReportText |
            Should -Match 'Each is optimal under its own rules'
    }

    It 'needs -Graph for a stored result, and claims no proof on another graph' {
        $best | Export-Clixml $TestDrive/best.xml
        $stored = Import-Clixml $TestDrive/best.xml
        { $stored | Get-ReportText } | Should -Throw -ErrorId 'GraphRequired,*'
        $stored | Get-ReportText -Graph $net | Should -Match '16 exposure cost'

        $text = $stored | Get-ReportText -Graph ($net | Edit-SecludedGraph -Weight @{ 'hq-jump' = 85 })
        $text | Should -Match '100 exposure cost'
        $text | Should -Not -CMatch 'Proved optimal'
    }

    It 'claims no proof for a stored result whose cost is the same on a graph with a better route' {
        $stored = [Management.Automation.PSSerializer]::Deserialize(
            [Management.Automation.PSSerializer]::Serialize($best))
        $shortCut = $net | Edit-SecludedGraph -AddEdge @{ Source = 'hq-fw1'; Target = 'dc2-db' }
        ($shortCut | Find-SecludedPath hq-fw1 dc2-db).Cost | Should -BeLessThan 16

        $stored | Get-ReportText -Graph $shortCut | Should -Match 'Costed as given 16 exposure cost'
        $stored, $stored, $stored | Get-ReportText -Graph $shortCut | Should -Not -Match 'proved optimal'
    }

    It 'says that the graph lacks a link of a found route' {
        $cut = $net | Edit-SecludedGraph -RemoveEdge @{ Source = 'hq-fw1'; Target = $best.Nodes[1] }
        $best | Get-ReportText -Graph $cut | Should -Match 'Nothing here joins hq-fw1 to'
    }

    It 'writes the same file in any culture' {
        $path = $net | Edit-SecludedGraph -Weight @{ '*' = 1234.5 } | Find-SecludedPath hq-fw1 dc2-db
        $own = [cultureinfo]::CurrentCulture
        $texts = foreach ($culture in 'en-US', 'de-DE', 'tr-TR') {
            [cultureinfo]::CurrentCulture = $culture
            try { $path | Export-SecludedReport $TestDrive/a.html } finally { [cultureinfo]::CurrentCulture = $own }
            [IO.File]::ReadAllText("$TestDrive/a.html")
        }
        @($texts | Select-Object -Unique).Count | Should -Be 1
    }

    It 'leaves the old file when it writes no whole report' {
        $file = Join-Path (New-TestFolder) old.html
        Set-Content $file old

        $best | Export-SecludedReport $file -WhatIf
        @() | Export-SecludedReport $file 3>&1 | Should -BeLike 'No results*'
        { $best | Export-SecludedReport $file -NoClobber } | Should -Throw -ErrorId 'FileExists,*'
        { $best, 'hq-fw1' | Export-SecludedReport $file } | Should -Throw -ErrorId 'InvalidInputObject,*'
        { $best | Export-SecludedReport "$file.pdf" } | Should -Throw -ErrorId 'InvalidArgument,*'

        Get-ChildItem (Split-Path $file) -Force | Get-Content | Should -Be old
    }
}

Describe 'A report in a browser' -Tag OneHost {
    BeforeAll {
        function Use-Report {
            $browser = Get-RequiredProgram chromium, chromium-browser, google-chrome, chrome, msedge
            $folder = New-TestFolder
            $shortest | Export-SecludedReport $folder/one.html
            $shortest, $best | Export-SecludedReport $folder/two.html
            1..502 | ForEach-Object { @{ Source = 'hub'; Target = "leaf$_" } } | ConvertTo-SecludedGraph |
                Find-SecludedPath leaf1 leaf2 | Export-SecludedReport $folder/hub.html
            $awkward = New-AwkwardNetwork | Get-ExposureCost -Node $AwkwardNames
            'html', 'svg' | ForEach-Object { $awkward | Export-SecludedReport $folder/awkward.$_ -Title '<b>Q&A</b>' }
            Copy-Item -LiteralPath $PSScriptRoot/Support/use-reports.html $folder

            $page = Invoke-Process $browser -TimeoutSeconds 180 -ArgumentList @(
                '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'
                '--disable-component-update', '--disable-sync', "--user-data-dir=$folder/profile"
                # Chromium does not start as root with its sandbox.
                if ([Environment]::UserName -eq 'root') { '--no-sandbox' }
                '--allow-file-access-from-files', '--dump-dom', [uri]::new("$folder/use-reports.html").AbsoluteUri
            )
            [uri]::UnescapeDataString([regex]::Match($page, '<pre>(.*)</pre>').Groups[1].Value) | ConvertFrom-Json
        }

        $visit = @{}
    }

    # Only a test can be skipped, so the first one starts the browser for all.
    BeforeEach {
        if (-not $visit.Seen) { $visit.Seen = Use-Report }
        $seen = $visit.Seen
    }

    It 'lists each exposed node' {
        $seen.Rows | Sort-Object | Should -Be ($shortest.ExposedNodes | Sort-Object)
    }

    It 'says why a node is exposed, under the mouse or the keyboard' {
        $seen.Tip | Should -BeLike "guest-gw`nExposed by hq-core1.*Weight: 10*Role: Router*"
        $seen.TipAfterLeaving | Should -BeNullOrEmpty
        $seen.TipOnFocus | Should -BeLike '*carries the traffic*'
    }

    It 'sorts by number and by name' {
        $weights = ($shortest | Get-SecludedExposure).Weight | Sort-Object
        $seen.Lightest | Should -Be $weights
        $seen.Heaviest | Should -Be ($weights | Sort-Object -Descending)
        $seen.ByName[0, -1] | Should -Be 'branch-glasgow-rtr', 'wan-hub2'
    }

    It 'filters in any case' {
        $seen.Filtered | Should -Be 'vendor-hvac', 'vendor-wanopt'
    }

    It 'keeps each name inside its box' {
        $seen.Overflowing | Should -Be 0
    }

    It 'puts two results side by side' {
        $left, $right = $seen.Panels
        $right.top | Should -Be $left.top
        $right.left | Should -BeGreaterThan $left.right
    }

    It 'folds the leaves of a hub, and has them all in the table' {
        $seen.HubTip | Should -BeLike "497 nodes`nExposed by hub.*"
        $seen.HubRows, $seen.HubRowsAfterMore | Should -Be 100, 500
        $seen.HubFiltered | Should -Be 'leaf499'
    }

    It 'shows names, attributes and the title as text' {
        $seen.Names | Should -BeExactly $AwkwardNames
        $seen.Notes | Should -BeExactly $AwkwardNames
        $seen.Title | Should -BeExactly '<b>Q&A</b>'
        $seen.AwkwardTip | Should -BeLike '<b>&amp;</b>*Note: <b>&amp;</b>'
        $seen.Elements | Should -Be 'script'
        $seen.ImageElements, $seen.ImageNodes | Should -Be 0, $AwkwardNames.Count
    }
}
