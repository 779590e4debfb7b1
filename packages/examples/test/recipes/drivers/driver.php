<?php

require $argv[1];

while ($line = fgets(STDIN)) {
    [$operation, $source, $target] = explode(' ', trim($line));
    try {
        if (str_ends_with($operation, '_file')) {
            $operation($source, $target);
        } else {
            file_put_contents($target, $operation(file_get_contents($source)));
        }
        echo "ok\n";
    } catch (ValueError) {
        echo "refused\n";
    }
}
