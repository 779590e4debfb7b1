$ErrorActionPreference = 'Stop'
. $args[0]

$text = [Text.UTF8Encoding]::new($false)

while ($line = [Console]::ReadLine()) {
    $operation, $source, $target = $line.Split(' ')
    $direction, $kind = $operation.Split('_', 2)
    $verb = @{ encode = 'ConvertTo'; decode = 'ConvertFrom' }[$direction]
    $noun = @{ text = 'Base64'; url_safe = 'Base64Url'; file = 'Base64File' }[$kind]
    try {
        if ($kind -eq 'file') {
            & "$verb-$noun" $source $target
        } else {
            $result = & "$verb-$noun" $text.GetString([IO.File]::ReadAllBytes($source))
            [IO.File]::WriteAllBytes($target, $text.GetBytes($result))
        }
        'ok'
    } catch [FormatException], [Text.DecoderFallbackException] {
        'refused'
    }
}
