import runpy
import sys
from pathlib import Path

recipe = runpy.run_path(sys.argv[1])

for line in sys.stdin:
    operation, source, target = line.split()
    try:
        if operation.endswith("_file"):
            recipe[operation](source, target)
        else:
            result = recipe[operation](Path(source).read_bytes().decode())
            Path(target).write_bytes(result.encode())
        print("ok")
    except ValueError:
        print("refused")
