# Turns docs/cmdlets/*.md and docs/about_Secluded.md into the files that Get-Help reads.

$ErrorActionPreference = 'Stop'
. $PSScriptRoot/../Common.ps1
. $PSScriptRoot/HelpPage.ps1
. $PSScriptRoot/Maml.ps1

# Indents a paragraph and wraps its prose, since Get-Help shows a topic just as it is written.
function Format-Paragraph([string] $Paragraph) {
    foreach ($line in $Paragraph -split '\n') {
        $margin = if ($line.StartsWith('- ')) { '      ' } else { '    ' }
        $rows = if ($line.StartsWith(' ')) { $line } else { [regex]::Matches($line, '\S.{0,72}(?= |$)|\S+').Value }
        '    ' + ($rows -join "`n$margin")
    }
    ''
}

function Write-Topic([string] $Path, [string] $PagePath) {
    $page = Split-Markdown ([IO.File]::ReadAllText($PagePath) -replace '^# .*') '##'
    $page.Sections.Insert(0, 'Short description', $page.Lead)
    $page.Sections.Insert(0, 'Topic', [IO.Path]::GetFileNameWithoutExtension($PagePath))
    $lines = foreach ($section in $page.Sections.GetEnumerator()) {
        $section.Key.ToUpperInvariant()
        ConvertTo-Paragraph $section.Value | ForEach-Object { Format-Paragraph $_ }
    }
    [IO.File]::WriteAllLines($Path, [string[]] $lines, [Text.Encoding]::UTF8)
}

$docs = Join-Path $RepositoryRoot 'docs'
$folder = Join-Path $RepositoryRoot 'en-US'
New-EmptyFolder $folder

$commands = (Import-Module $ManifestPath -PassThru).ExportedCmdlets.Values
Write-Maml (Join-Path $folder 'Secluded.PowerShell.dll-Help.xml') $commands (Join-Path $docs 'cmdlets')
Write-Topic (Join-Path $folder 'about_Secluded.help.txt') (Join-Path $docs 'about_Secluded.md')
