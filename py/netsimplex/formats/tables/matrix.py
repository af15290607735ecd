"""A cost matrix: transportation if it has supplies and demands, and else assignment."""

from netsimplex.errors import InputError, quoted
from netsimplex.formats import headings
from netsimplex.formats.tables.cells import NumberReader, Row, Sheet, is_number
from netsimplex.goal import Goal
from netsimplex.limits import Limits
from netsimplex.network import Network
from netsimplex.numbers import Number
from netsimplex.problems.table import table_network
from netsimplex.settings import MOST_ARCS_AS_TAUGHT, Settings

_FORBIDDEN = ("", "-", "–", "—", "x", "×", "m", "inf", "infinity", "∞", "n/a", "na")
_NOT_A_TABLE = (
    'expected a document, a DIMACS or graph file, a table of arcs with the headings "from", "to" '
    'and "cost", or a matrix of costs'
)


def _role(cell: str) -> str | None:
    return headings.MATRIX_ROLES.get(headings.plain(cell))


def has_demand_row(sheet: Sheet) -> bool:
    return any(
        "demand" in map(_role, row.cells) and any(map(is_number, row.cells))
        for row in sheet.rows[:2000]
    )


def _is_name(cell: str) -> bool:
    return not is_number(cell) and cell.casefold() not in _FORBIDDEN


class _Layout:
    """Which rows and columns hold the names, the costs, the supplies and the demands."""

    def __init__(self, sheet: Sheet) -> None:
        rows = [
            row for row in sheet.rows if any(map(is_number, row.cells)) or _is_line_of_names(row)
        ]
        while (
            rows
            and len(rows[0].cells) - rows[0].cells.count("") < 2
            and rows[1:]
            and len(rows[1].cells) > 1
        ):
            rows.pop(0)  # A title.
        if not any(is_number(cell) for row in rows for cell in row.cells):
            first = sheet.rows[0]
            raise InputError(
                f"{sheet.place(first)}: {quoted(' '.join(first.cells))}: {_NOT_A_TABLE}"
            )
        columns = sorted({c for row in rows for c, cell in enumerate(row.cells) if cell})
        # The names are where the word "demand" is, even if that is not on the left.
        labelled = [c for row in rows[-3:] for c in columns if _role(row.cell(c)) == "demand"]
        columns.sort(key=lambda column: column not in labelled[:1])
        corner, *top = map(rows[0].cell, columns)
        has_row_names = any(_is_name(row.cell(columns[0])) for row in rows[1:] or rows)
        is_numbered = not corner and top == [str(n + 1) for n in range(len(top))] and len(top) > 1
        is_header = (
            is_numbered
            or any(map(_is_name, top))
            or (has_row_names and (not corner or "to" in headings.plain(corner).split()))
        )
        self.header = rows.pop(0) if is_header and rows[1:] else None
        has_row_names |= self.header is not None and not corner
        self.name_column = columns.pop(0) if has_row_names else None

        self.demand_row = next(
            (r for r in rows if _role(r.cell(self.name_column)) == "demand"), None
        )
        labels = self.header or Row(0, [])
        self.supply_column = next((c for c in columns if _role(labels.cell(c)) == "supply"), None)
        # With no labels, an empty bottom right corner marks the last row and column out.
        is_bordered = len(rows) > 1 and len(columns) > 1 and not rows[-1].cell(columns[-1])
        if self.supply_column is None and is_bordered and (self.demand_row or not has_row_names):
            self.supply_column = columns[-1]
        if self.demand_row is None and self.supply_column is not None and is_bordered:
            self.demand_row = rows[-1]
        if (self.demand_row is None) != (self.supply_column is None):
            missing = 'a row "demand"' if self.demand_row is None else 'a column "supply"'
            raise InputError(f"{sheet.place(rows[-1])}: the matrix also needs {missing}")
        self.rows = [
            r
            for r in rows
            if r is not self.demand_row and headings.plain(r.cell(self.name_column)) != "total"
        ]
        self.columns = [
            c
            for c in columns
            if c != self.supply_column and headings.plain(labels.cell(c)) != "total"
        ]
        # A column of remarks has neither a demand nor a single number.
        self.remarks = [
            c
            for c in self.columns
            if self.demand_row and not any(is_number(r.cell(c)) for r in rows)
        ]
        self.columns = [column for column in self.columns if column not in self.remarks]


def _is_line_of_names(row: Row) -> bool:
    return len(row.cells) - row.cells.count("") > 1


def network_of(sheet: Sheet, numbers: NumberReader, within: Limits) -> Network:
    layout = _Layout(sheet)
    rows, columns = layout.rows, layout.columns
    if not rows or not columns:
        raise InputError(f"{sheet.place(sheet.rows[0])}: the matrix has no costs")
    within.check_network(len(rows) + len(columns), len(rows) * len(columns))
    numbers.learn_from(cell for row in sheet.rows for cell in row.cells if is_number(cell))

    def cost(row: Row, column: int) -> Number | None:
        if row.cell(column).casefold() in _FORBIDDEN:
            return None
        if not is_number(row.cell(column)):
            where = f"{sheet.place(row, column)}: {quoted(row.cell(column))} is not a cost"
            raise InputError(where if layout.demand_row else f"{where}; {_NOT_A_TABLE}")
        return numbers.read(sheet, row, column, "cost")

    costs = [[cost(row, column) for column in columns] for row in rows]
    names = (
        [row.cell(layout.name_column) or f"S{n}" for n, row in enumerate(rows, 1)],
        [(layout.header and layout.header.cell(c)) or f"D{n}" for n, c in enumerate(columns, 1)],
    )
    if layout.demand_row is None or layout.supply_column is None:
        network = table_network(
            costs, [1] * len(rows), [1] * len(columns), Goal("assignment"), names
        )
        network.note(
            f"Read as an assignment of {len(rows)} rows to {len(columns)} columns, since "
            "there is no "
            'column "supply" or row "demand".'
        )
        return network
    supplies = [numbers.read(sheet, row, layout.supply_column, "supply") for row in rows]
    demands = [numbers.read(sheet, layout.demand_row, column, "demand") for column in columns]
    network = table_network(costs, supplies, demands, Goal("transportation"), names)
    for column in layout.remarks:
        network.note(
            f"Not used: the column at {sheet.place(rows[0], column)}, which has no numbers."
        )
    if len(network.arcs) <= MOST_ARCS_AS_TAUGHT:
        network.settings = Settings(start="north-west")
    return network
