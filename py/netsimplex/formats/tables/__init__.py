"""CSV, TSV, xlsx or pasted cells, holding arcs and nodes, a cost matrix, or two sets of points."""

from netsimplex.errors import InputError
from netsimplex.formats.tables import lists, matrix, points
from netsimplex.formats.tables.cells import NumberReader, Sheet
from netsimplex.formats.tables.finding import find_tables
from netsimplex.limits import Limits
from netsimplex.network import Network


def parse(sheets: list[Sheet], decimal: str | None, within: Limits) -> Network:
    tables = [table for sheet in sheets for table in find_tables(sheet)]
    kinds = {table.kind for table in tables}
    numbers = NumberReader(decimal)
    matrices = [sheet for sheet in sheets if matrix.has_demand_row(sheet)]
    if "arcs" in kinds or ("nodes" in kinds and not matrices):
        network = lists.network_of(tables, numbers, within)
    elif "points" in kinds and not matrices:
        network = points.network_of([t for t in tables if t.kind == "points"], numbers, within)
    elif filled := matrices or [sheet for sheet in sheets if sheet.rows]:
        network = matrix.network_of(filled[0], numbers, within)
        tables = []
        sheets = [sheet for sheet in sheets if sheet is not filled[0]]
    else:
        raise InputError("every cell is empty")

    for sheet in sheets:
        if sheet.rows and not any(table.sheet is sheet for table in tables):
            network.note(f"Not used: {sheet.name}, in which no table was recognised.")
    for remark in numbers.remarks:
        network.note(remark)
    return network
