# Reads the Markdown pages in docs/ that become help. CONTRIBUTING.md describes their form.

# Cuts text at the headings of one level. Gives the text before the first, and each heading's text by its title.
function Split-Markdown([string] $Text, [string] $Level) {
    $sections = [ordered] @{}
    $lead = $lines = [Collections.Generic.List[string]]::new()
    $isCode = $false
    foreach ($line in $Text -split '\r?\n') {
        if ($line.StartsWith('```')) {
            $isCode = -not $isCode
        }
        if (-not $isCode -and $line.StartsWith("$Level ")) {
            $lines = [Collections.Generic.List[string]]::new()
            $sections.Add($line.Substring($Level.Length).Trim().Trim('`'), $lines)
        }
        else {
            $lines.Add($line)
        }
    }
    foreach ($title in @($sections.psbase.Keys)) {
        $sections[$title] = ($sections[$title] -join "`n").Trim()
    }
    [pscustomobject] @{ Lead = ($lead -join "`n").Trim(); Sections = $sections }
}

function Read-HelpPage([string] $Path) {
    $page = Split-Markdown ([IO.File]::ReadAllText($Path) -replace '^# .*') '##'
    $sections = $page.Sections
    [pscustomobject] @{
        Synopsis    = $page.Lead
        Description = $sections['Description']
        Examples    = (Split-Markdown $sections['Examples'] '###').Sections
        Parameters  = (Split-Markdown $sections['Parameters'] '###').Sections
        Inputs      = (Split-Markdown $sections['Inputs'] '###').Sections
        Outputs     = (Split-Markdown $sections['Outputs'] '###').Sections
        Notes       = $sections['Notes']
        Links       = @($sections['Related links'] -split '\n' -match '^[-*] ' -replace '^[-*] ')
    }
}

function ConvertFrom-InlineMarkdown([string] $Text) {
    # Code spans are matched too, so that the stars and brackets inside them stay.
    [regex]::Replace($Text, '`(?<text>[^`]+)`|\[(?<text>[^\]]+)\]\([^)]+\)|(\*\*?)(?<text>\w[^*]*)\1', {
            $args[0].Groups['text'].Value.Trim('`')
        })
}

# Gives the paragraphs of Markdown as plain text. In one, each list item, table row or line of code is a line.
function ConvertTo-Paragraph([string] $Text) {
    foreach ($block in [regex]::Matches($Text, '(?ms)^```.*?^```|^\S.*?(?=\n\n|\n```|\z)').Value) {
        if ($block.StartsWith('```')) {
            $block -replace '\A.*\n|\n```\z' -replace '(?m)^', '    '
        }
        elseif ($block.StartsWith('|')) {
            $rows = $block -split '\n' | Select-Object -Skip 2 | ForEach-Object {
                $first, $rest = ($_.Trim().Trim('|') -split '(?<!\\)\|').Trim() -replace '\\\|', '|'
                ConvertFrom-InlineMarkdown "- ${first}: $($rest -join '; ')"
            }
            $rows -join "`n"
        }
        else {
            ConvertFrom-InlineMarkdown ($block.Trim() -replace '\n(?![-*] |\d+\. )\s*', ' ' -replace '^#+ ')
        }
    }
}
