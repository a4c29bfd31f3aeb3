"""Plane geometry. A point is a complex number, x + iy, with y upwards; angles are in degrees."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle, pairwise

Box = tuple[float, float, float, float]  # left, bottom, right, top
Segment = tuple[complex, complex]

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
UP_RIGHT, DOWN_RIGHT = (1 + 1j) / math.sqrt(2), (1 - 1j) / math.sqrt(2)


def heading(degrees: float) -> complex:
    return cmath.rect(1, math.radians(degrees))


def degrees_of(vector: complex) -> float:
    return math.degrees(cmath.phase(vector))


def towards(start: complex, end: complex) -> complex:
    """The unit vector from one point to another; rightwards if they coincide."""
    return (end - start) / abs(end - start) if end != start else RIGHT


def arc_points(centre: complex, radius: float, start: float, end: float, step: float = 15) -> list[complex]:
    count = max(1, math.ceil(abs(end - start) / step))
    first, turn = math.radians(start), math.radians(end - start) / count
    return [centre + cmath.rect(radius, first + turn * i) for i in range(count + 1)]


def bounds(points: Sequence[complex]) -> Box:
    """This and `union` are a figure's busiest lines; comparisons are quicker than `min` and `max`."""
    left = right = points[0].real
    bottom = top = points[0].imag
    for point in points:
        x, y = point.real, point.imag
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


def union(boxes: Iterable[Box]) -> Box:
    rest = iter(boxes)
    left, bottom, right, top = next(rest, (0.0, 0.0, 0.0, 0.0))
    for x0, y0, x1, y1 in rest:
        left, bottom = x0 if x0 < left else left, y0 if y0 < bottom else bottom
        right, top = x1 if x1 > right else right, y1 if y1 > top else top
    return left, bottom, right, top


def box_round(centre: complex, width: float, height: float) -> Box:
    x, y = centre.real, centre.imag
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def corners(box: Box) -> list[complex]:
    left, bottom, right, top = box
    return [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def part_inside(start: complex, end: complex, box: Box) -> tuple[float, float] | None:
    """Where a segment enters and leaves a box, as fractions of its length (Liang and Barsky's method)."""
    enter, leave, run = 0.0, 1.0, end - start
    for origin, step, low, high in (
        (start.real, run.real, box[0], box[2]),
        (start.imag, run.imag, box[1], box[3]),
    ):
        if step:
            near, far = (low - origin) / step, (high - origin) / step
            if step < 0:
                near, far = far, near
            enter, leave = near if near > enter else enter, far if far < leave else leave
            if enter >= leave:
                return None
        elif not low < origin < high:
            return None
    return enter, leave


def crosses(points: Sequence[complex], box: Box) -> bool:
    return any(part_inside(a, b, box) for a, b in pairwise(points))


def outside(segments: list[Segment], boxes: Iterable[Box]) -> list[Segment]:
    """What is left of the segments when the boxes are cut out."""
    for box in boxes:
        kept = []
        left, bottom, right, top = grown(box, 1e-6)
        for a, b in segments:
            # Most are wholly to one side.
            if (
                a.real < left > b.real
                or a.real > right < b.real
                or a.imag < bottom > b.imag
                or a.imag > top < b.imag
            ):
                kept.append((a, b))
            elif cut := part_inside(a, b, box):
                pieces = (a, a + (b - a) * cut[0]), (a + (b - a) * cut[1], b)
                kept += [piece for piece in pieces if abs(piece[1] - piece[0]) > 0.3]
            else:
                kept.append((a, b))
        segments = kept
    return segments


def hatching(rings: Iterable[Sequence[complex]], slope: float, spacing: float) -> list[Segment]:
    """Parallel lines across the area inside an odd number of the rings."""
    along = heading(slope) * spacing
    cuts: dict[int, list[float]] = {}
    for ring in rings:
        # Shifted off the grid, so that no line runs along an edge through the origin.
        turned = [point / along - 0.37j for point in ring]
        for a, b in pairwise([*turned, turned[0]]):
            low, high = (a, b) if a.imag < b.imag else (b, a)
            x, y, run, rise = low.real, low.imag, high.real - low.real, high.imag - low.imag
            for row in range(math.ceil(y), math.ceil(high.imag)):
                cuts.setdefault(row, []).append(x + (row - y) * run / rise)
    lines = []
    for row, xs in cuts.items():
        xs.sort()
        for i in range(0, len(xs) - 1, 2):
            lines.append((complex(xs[i], row + 0.37) * along, complex(xs[i + 1], row + 0.37) * along))
    return lines


def dashes(points: Sequence[complex], pattern: Sequence[float]) -> Iterator[list[complex]]:
    """The inked pieces of a line, for a pattern of lengths that are in turn inked and blank."""
    lengths = cycle(pattern)
    left, inked, piece = next(lengths), True, [points[0]]
    for a, b in pairwise(points):
        direction, remaining = towards(a, b), abs(b - a)
        while remaining > left:
            a, remaining = a + direction * left, remaining - left
            if inked:
                yield [*piece, a]
            left, inked, piece = next(lengths), not inked, [a]
        left -= remaining
        piece.append(b)
    if inked:
        yield piece
