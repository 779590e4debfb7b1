# [Text.Encoding]::Unicode is UTF-16LE. Use it for -EncodedCommand and nothing else.
$utf8 = [Text.UTF8Encoding]::new($false, $true)

function ConvertTo-Base64([string] $Text) {
    [Convert]::ToBase64String($utf8.GetBytes($Text))
}

function ConvertFrom-Base64([string] $Encoded) {
    $utf8.GetString([Convert]::FromBase64String($Encoded))
}

function ConvertTo-Base64Url([string] $Text) {
    (ConvertTo-Base64 $Text).Replace('+', '-').Replace('/', '_').TrimEnd('=')
}

function ConvertFrom-Base64Url([string] $Encoded) {
    $padding = '=' * ((4 - $Encoded.Length % 4) % 4)
    ConvertFrom-Base64 ($Encoded.Replace('-', '+').Replace('_', '/') + $padding)
}

# Give full paths: .NET does not follow PowerShell's current folder.
function ConvertTo-Base64File([string] $Source, [string] $Target) {
    $bytes = [IO.File]::ReadAllBytes($Source)
    [IO.File]::WriteAllText($Target, [Convert]::ToBase64String($bytes))
}

function ConvertFrom-Base64File([string] $Source, [string] $Target) {
    $encoded = [IO.File]::ReadAllText($Source)
    [IO.File]::WriteAllBytes($Target, [Convert]::FromBase64String($encoded))
}
