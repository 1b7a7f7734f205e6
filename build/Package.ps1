# Makes out/Secluded.<version>.nupkg, which Install-PSResource installs from any folder repository.
[CmdletBinding()]
param()

. $PSScriptRoot/Common.ps1

if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
    throw 'Packing needs PSResourceGet 1.1 or later. Run: dotnet dnx powershell ./build.ps1 Package'
}

$package = Join-Path $OutFolder "Secluded.$(Get-ModuleVersion).nupkg"
if (Test-Path -LiteralPath $package) {
    Remove-Item -LiteralPath $package
}
Compress-PSResource -Path (New-ModuleFolder) -DestinationPath $OutFolder
Write-Host "Made $((Get-Item -LiteralPath $package).FullName)"
