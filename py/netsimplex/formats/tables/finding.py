"""Finds the tables on a sheet by their headers: one above another, or side by side."""

from dataclasses import dataclass, field
from itertools import groupby
from typing import Literal

from netsimplex.errors import InputError
from netsimplex.formats import headings
from netsimplex.formats.tables.cells import Row, Sheet

Kind = Literal["arcs", "nodes", "points"]

_ROLES = {"arcs": headings.ARC_ROLES, "nodes": headings.NODE_ROLES, "points": headings.POINT_ROLES}
_KEY_WORDS = {
    word
    for known in _ROLES.values()
    for word, role in known.items()
    if role in ("from", "supply", "demand", "x")
}


@dataclass
class Table:
    sheet: Sheet
    kind: Kind
    header: Row
    columns: range
    # The column of each role.
    roles: dict[str, int]
    rows: list[Row] = field(default_factory=list)

    def cell(self, row: Row, role: str) -> str:
        return row.cell(self.roles.get(role))

    @property
    def unknown_headings(self) -> list[str]:
        used = self.roles.values()
        return [self.header.cell(c) for c in self.columns if c not in used and self.header.cell(c)]


def _kind_of(cells: list[str]) -> Kind | None:
    words = [headings.plain(cell) for cell in cells]
    arc, node, point = ({known.get(word) for word in words} for known in _ROLES.values())
    # Nodes are often called u, v, i, j, start or end, so a row of arcs could pass for a header.
    if {"from", "to"} <= arc and not any(cell.lstrip("-")[:1].isdigit() for cell in cells):
        return "arcs"
    named = sum(map(bool, cells))
    has_amount = node & {"supply", "demand"}
    if has_amount and not any(cell.lstrip("-")[:1].isdigit() for cell in cells):
        is_terse = "b" in words
        if "id" in node or (
            not is_terse and len(has_amount) + 1 == named and _begins_with_a_name(words)
        ):
            return "nodes"
    return (
        "points" if {"x", "y"} <= point and not any(cell[:1].isdigit() for cell in cells) else None
    )


def _begins_with_a_name(words: list[str]) -> bool:
    return headings.NODE_ROLES.get(next(filter(None, words), "")) is None


def header_in(row: Row) -> list[tuple[Kind, range]]:
    """The tables that begin at this row, each with its columns."""
    if any(cell.isdigit() for cell in row.cells) or not any(
        headings.plain(c) in _KEY_WORDS for c in row.cells
    ):
        return []
    runs = [
        list(run)
        for is_filled, run in groupby(range(len(row.cells)), lambda c: bool(row.cells[c]))
        if is_filled
    ]
    found = [(kind, run[0]) for run in runs if (kind := _kind_of([row.cells[c] for c in run]))]
    if len(found) < 2:
        kind = _kind_of(row.cells)
        return [(kind, range(len(row.cells)))] if kind else []
    ends = [start for _, start in found[1:]] + [len(row.cells)]
    return [(kind, range(start, end)) for (kind, start), end in zip(found, ends, strict=True)]


def find_tables(sheet: Sheet) -> list[Table]:
    tables: list[Table] = []
    current: list[Table] = []
    # Rows of a single cell, which are titles if a header follows.
    lone: list[Row] = []
    for row in sheet.rows:
        if headers := header_in(row):
            current = [_table(sheet, row, kind, columns) for kind, columns in headers]
            tables += current
            lone = []
        elif row.cells[0].startswith("#") and len(row.cells) == 1:
            continue
        elif len(row.cells) - row.cells.count("") == 1:
            lone.append(row)
        else:
            _deal(current, [*lone, row])
            lone = []
    _deal(current, lone)
    return tables


def _deal(tables: list[Table], rows: list[Row]) -> None:
    for table in tables:
        if len(tables) == 1:
            table.rows += rows
        else:
            table.rows += [row for row in rows if any(map(row.cell, table.columns))]


def _table(sheet: Sheet, header: Row, kind: Kind, columns: range) -> Table:
    try:
        places = headings.roles_in(header.cells[columns.start : columns.stop], _ROLES[kind])
    except InputError as error:
        raise error.at(sheet.place(header)) from None
    roles = {role: columns.start + place for role, place in places.items()}
    if kind == "nodes":
        roles.setdefault("id", next(column for column in columns if header.cells[column]))
    return Table(sheet, kind, header, columns, roles)
