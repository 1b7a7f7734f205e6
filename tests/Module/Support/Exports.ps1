# What the tests of the two Export cmdlets share. Dot-source it after Setup.ps1.

# Names that mean something to a spreadsheet, a page, or one of the graph formats.
$AwkwardNames = @(
    '=1+1', '-2+3', '@SUM(A1)', "'=kept", '010', 'a,b;c', 'say "hi"', 'back\slash \N', '%id', 'node'
    'a -- b', '#1', '<b>&amp;</b>', '"><img src=x onerror=alert(1)>', '</script><script>alert(1)</script>'
    ']]>', "two`nlines", "caf$([char] 0xE9) $([char] 0x6771) $([char]::ConvertFromUtf32(0x1F600))"
)

# A chain through all of those names, each of which is also its node's Note.
function New-AwkwardNetwork {
    $nodes = $AwkwardNames | ForEach-Object { @{ Name = $_; Weight = 2.5; Note = $_ } }
    1..($AwkwardNames.Count - 1) | ForEach-Object { @{ Source = $AwkwardNames[$_ - 1]; Target = $AwkwardNames[$_] } } |
        ConvertTo-SecludedGraph -Node $nodes -WarningAction Ignore
}

function Import-ExampleNetwork {
    $examples = Join-Path $RepositoryRoot examples
    Import-SecludedGraph -LiteralPath $examples/cables.csv -NodePath $examples/devices.csv @args
}

function New-TestFolder {
    (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
}
