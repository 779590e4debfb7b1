<?php

function decode_bytes(string $encoded): string
{
    // Without strict, characters outside the alphabet are dropped without an error.
    $bytes = base64_decode($encoded, strict: true);
    return $bytes !== false ? $bytes : throw new ValueError('Not valid Base64');
}

function encode_text(string $text): string
{
    return base64_encode($text);
}

function decode_text(string $encoded): string
{
    $text = decode_bytes($encoded);
    return preg_match('//u', $text) ? $text : throw new ValueError('Not UTF-8');
}

function encode_url_safe(string $text): string
{
    return rtrim(strtr(base64_encode($text), '+/', '-_'), '=');
}

function decode_url_safe(string $encoded): string
{
    // Swapping both ways turns a stray + or / into a character that is refused.
    return decode_text(strtr($encoded, '-_+/', '+/-_'));
}

function encode_file(string $source, string $target): void
{
    file_put_contents($target, base64_encode(file_get_contents($source)));
}

function decode_file(string $source, string $target): void
{
    file_put_contents($target, decode_bytes(file_get_contents($source)));
}
