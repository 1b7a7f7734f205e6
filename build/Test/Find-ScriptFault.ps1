<#
.SYNOPSIS
Lists syntax errors, aliases, and what Windows PowerShell 5.1 cannot run, in scripts and in views.
#>
using namespace System.Management.Automation.Language

[CmdletBinding()]
param([Parameter(Mandatory)] [string[]] $Path)

# Names, not types: this script runs on 5.1 too.
$newSyntax = @{
    TernaryExpressionAst   = 'the ternary operator'
    PipelineChainAst       = '&& and ||'
    QuestionQuestion       = '??'
    QuestionQuestionEquals = '??='
    QuestionDot            = '?.'
    QuestionLBracket       = '?[]'
    Clean                  = 'the clean block'
}

# Windows has aliases that other systems lack.
$aliases = @((Get-Alias).Name) + 'cat', 'cp', 'diff', 'kill', 'ls', 'mv', 'ps', 'rm', 'sleep', 'sort', 'start', 'tee'

function Get-TokenFault([Token[]] $Tokens) {
    foreach ($token in $Tokens) {
        $lacks = $newSyntax["$($token.Kind)"]
        if (($token -is [NumberToken] -and $token.Text -match '^-?(0b[01]+|\d+(u[lsy]?|[syn]))$') -or
            ($token -is [StringExpandableToken] -and $token.Text.Replace('``', '') -cmatch '`(e|u\{)')) {
            $lacks = $Matches[0]
        }
        if ($lacks) {
            @{ Extent = $token.Extent; Message = "Windows PowerShell 5.1 lacks $lacks." }
        }
    }
}

function Get-NodeFault([Ast[]] $Nodes) {
    foreach ($node in $Nodes) {
        $lacks = $newSyntax[$node.GetType().Name]
        if ($node -is [PipelineAst] -and $node.Background) {
            $lacks = 'the background operator'
        }
        elseif ($node -is [CommandAst]) {
            $name, $words = $node.GetCommandName(), $node.CommandElements
            if ($name -in $aliases) {
                @{ Extent = $node.Extent; Message = "'$name' is an alias. Write the command's full name." }
            }
            $isPositional = -not $words.Where({ $_ -is [CommandParameterAst] })
            if ($name -eq 'Join-Path' -and $isPositional -and $words.Count -gt 3) {
                $lacks = 'Join-Path with more than two parts'
            }
        }
        if ($lacks) {
            @{ Extent = $node.Extent; Message = "Windows PowerShell 5.1 lacks $lacks." }
        }
    }
}

function Get-CodeFault([string] $Code, [string] $File, [int] $LinesBefore) {
    $tokens = $errors = $null
    $tree = [Parser]::ParseInput($Code, [ref] $tokens, [ref] $errors)
    foreach ($fault in $errors + @(Get-TokenFault $tokens) + @(Get-NodeFault $tree.FindAll({ $true }, $true))) {
        "${File}:$($LinesBefore + $fault.Extent.StartLineNumber): $($fault.Message)"
    }
}

foreach ($file in $Path) {
    $text = [IO.File]::ReadAllText($file)
    if ($file -like '*.ps1xml') {
        foreach ($block in [regex]::Matches($text, '(?s)<(\w*Script(?:Block)?)>(.*?)</\1>')) {
            $linesBefore = $text.Substring(0, $block.Index).Split("`n").Count - 1
            Get-CodeFault ([xml] $block.Value).DocumentElement.InnerText $file $linesBefore
        }
        continue
    }
    Get-CodeFault $text $file 0
    if ($text -cmatch '[^\x00-\x7F]') {
        $line = $text.Substring(0, $text.IndexOf([char] $Matches[0])).Split("`n").Count
        $code = ([int] [char] $Matches[0]).ToString('X4')
        "${file}:${line}: Windows PowerShell 5.1 misreads text outside ASCII. Write [char] 0x$code."
    }
}
