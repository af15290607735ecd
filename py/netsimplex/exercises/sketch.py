"""Where an exercise's nodes stand, and which of them can be joined with no two lines crossing."""

from itertools import pairwise

Point = tuple[int, int]

# How many nodes each column has, by the size of the exercise.
SIZES = {
    4: (1, 2, 1),
    5: (2, 1, 2),
    6: (1, 2, 2, 1),
    7: (2, 3, 2),
    8: (1, 2, 3, 2),
    9: (2, 3, 2, 2),
    10: (2, 3, 3, 2),
    11: (2, 3, 2, 3, 1),
    12: (2, 3, 2, 3, 2),
}
_COLUMN_GAP, _ROW_GAP = 280, 280


def sketch(size: int) -> tuple[list[Point], list[tuple[int, int]]]:
    """The places, from left to right, and the pairs of nodes that may be joined."""
    places: list[Point] = []
    columns: list[range] = []
    for number, height in enumerate(SIZES[size]):
        columns.append(range(len(places), len(places) + height))
        gap = _ROW_GAP if max(SIZES[size]) > 2 else 360
        places += [
            (number * _COLUMN_GAP, (2 * row + 1 - height) * gap // 2) for row in range(height)
        ]

    pairs = [(node, node + 1) for column in columns for node in column[:-1]]
    for left, right in pairwise(columns):
        pairs += _zipped(places, left, right)
    for left, middle, right in zip(columns, columns[1:], columns[2:], strict=False):
        if len(left) == len(right) > len(middle):
            pairs += [(left[0], right[0]), (left[-1], right[-1])]
    return places, sorted(pairs)


def _zipped(places: list[Point], left: range, right: range) -> list[tuple[int, int]]:
    """Down both columns at once, always moving on at the side whose next node is higher."""
    pairs = [(left[0], right[0])]
    while (pair := pairs[-1]) != (left[-1], right[-1]):
        a, b = pair
        moves_left = b == right[-1] or (a != left[-1] and places[a + 1][1] < places[b + 1][1])
        pairs.append((a + 1, b) if moves_left else (a, b + 1))
    return pairs
