"""Prints, as JSON, files of the standard library that `ast` accepts, and what it finds in them.

The argument is how many files to draw from below the top level, or `all`.
"""

import ast
import json
import random
import sys
import sysconfig
import tokenize
import warnings
from pathlib import Path

warnings.simplefilter("ignore")
root = Path(sysconfig.get_path("stdlib"))


def describe(path):
    try:
        nodes = list(ast.walk(ast.parse(path.read_bytes())))
        with open(path, "rb") as file:
            encoding, _ = tokenize.detect_encoding(file.readline)
        text = path.read_bytes().decode(encoding)
    except (SyntaxError, ValueError, RecursionError):
        return None
    return {
        "name": str(path.relative_to(root)),
        "text": text,
        "functions": sum(isinstance(n, (ast.FunctionDef, ast.AsyncFunctionDef)) for n in nodes),
        "classes": sum(isinstance(n, ast.ClassDef) for n in nodes),
    }


nested = sorted(
    path
    for path in root.glob("*/**/*.py")
    if not {"site-packages", "dist-packages"} & set(path.parts)
)
if sys.argv[1] != "all":
    nested = random.Random(2006).sample(nested, min(len(nested), int(sys.argv[1])))
json.dump([file for file in map(describe, sorted(root.glob("*.py")) + nested) if file], sys.stdout)
