"""Scale each view to its room, draw it, and set the views out on the page."""

from collections.abc import Sequence

from qbank.figures.drawing import Arc, Drawing, Label, Stroke
from qbank.figures.elements.element import Element, Stage
from qbank.figures.elements.views import View
from qbank.figures.fields import UndrawableError
from qbank.figures.geometry import DOWN, Box, Segment, grown, union
from qbank.figures.surface import Surface

Placed = tuple[str, Element]  # with its place in the description, for messages

_ROOM = {1: (90.0, 45.0), 2: (48.0, 42.0)}  # of a view, by how many are in its row
_LEAST_ROOM = (28.0, 35.0)
_GAP = 7 + 4j
_MARGIN = 0.8


def _moved(box: Box, by: complex) -> Box:
    return box[0] + by.real, box[1] + by.imag, box[2] + by.real, box[3] + by.imag


def _drawn(elements: Sequence[Placed], neighbours: int, flaws: list[str]) -> Surface:
    view = elements[0][1]
    assert isinstance(view, View)
    extent = [point for _, element in elements for point in element.extent()]
    surface = view.surface(extent, view.size or _ROOM.get(neighbours, _LEAST_ROOM))
    for stage in Stage:
        if is_last := stage is Stage.DIMENSIONS:
            surface.place_labels()
            surface.outline = surface.bounds()
        for place, element in elements:
            try:
                if element.STAGE is stage:
                    element.draw(surface)
                if is_last:
                    element.dimension(surface)
            except UndrawableError as error:
                flaws.append(f"{place} cannot be drawn: {error}.")
    surface.place_labels()
    if view.caption:
        left, bottom, right, _ = surface.bounds()
        surface.label(view.caption, complex((left + right) / 2, bottom), DOWN, 2.5)
        surface.place_labels()
    return surface


def _rows(elements: Sequence[Placed]) -> list[list[list[Placed]]]:
    rows: list[list[list[Placed]]] = []
    for place, element in elements:
        if isinstance(element, View):
            if element.below or not rows:
                rows.append([])
            rows[-1].append([])
        if rows:
            rows[-1][-1].append((place, element))
    return rows


def _arranged(rows: Sequence[Sequence[Surface]]) -> list[tuple[Surface, complex, Box]]:
    """Each surface with its shift and its box. Rows start at one x, to line a diagram up with its beam."""
    placed, top = [], 0.0
    for row in rows:
        boxes = [surface.bounds() for surface in row]
        height, x = max(box[3] - box[1] for box in boxes), boxes[0][0]
        for surface, (left, low, right, high) in zip(row, boxes, strict=True):
            shift = complex(x - left, top - (height + low + high) / 2)
            placed.append((surface, shift, _moved((left, low, right, high), shift)))
            x += right - left + _GAP.real
        top -= height + _GAP.imag
    return placed


def lay_out(elements: Sequence[Placed], alt: str, flaws: list[str]) -> Drawing:
    placed = _arranged([[_drawn(view, len(row), flaws) for view in row] for row in _rows(elements)])
    left, bottom, right, top = grown(union(box for _, _, box in placed), _MARGIN)
    strokes: list[Stroke] = []
    hairlines: list[Segment] = []
    labels: list[Label] = []
    for surface, shift, _ in placed:
        by = shift - complex(left, bottom)
        lines, segments = surface.finished()
        strokes += [
            Stroke([point + by for point in points], pen, arc and Arc(arc.centre + by, *arc[1:]))
            for points, pen, arc in lines
        ]
        hairlines += [(a + by, b + by) for a, b in segments]
        labels += [Label(text, _moved(box, by)) for text, box in surface.labels]
    return Drawing(right - left, top - bottom, alt, strokes, hairlines, labels, flaws)
