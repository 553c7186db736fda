"""Shapes, and a tour of the syntax."""

import asyncio
import re
from dataclasses import dataclass, field
from math import pi as PI


@dataclass(frozen=True)
class Circle:
    radius: float = 1.0
    tags: list[str] = field(default_factory=list)


def area(shape, /, *, digits: int = 2) -> float:
    match shape:
        case Circle(radius=r) if r >= 0:
            exact = PI * r ** 2
        case {"sides": [width, height], **rest}:
            exact = width * height
        case None | ():
            exact = 0
        case _:
            raise ValueError(f"not a shape: {shape!r}")
    return round(exact, digits)


def read(line):
    # Here `match` is only a name.
    match = re.match(r"circle (\d+)", line)
    return Circle(int(match[1])) if match is not None else None


async def main(*paths, **options):
    with (open(paths[0]) as source,
          open(paths[-1], "w") as report):
        sizes = {line: size for line in source if (size := area(read(line))) > 0}
        for line, size in sorted(sizes.items(), key=lambda pair: -pair[1])[:10]:
            print(line, size, file=report); await asyncio.sleep(0)
