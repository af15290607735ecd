"""File formats, known by their content and never by their extension."""

import os
import re
from typing import BinaryIO

from netsimplex import limits
from netsimplex.errors import InputError, quoted
from netsimplex.formats import dimacs, document
from netsimplex.formats.text import decode
from netsimplex.limits import Limits
from netsimplex.network import Network


def read(path: str | os.PathLike[str]) -> Network:
    """Read a network document or a DIMACS min-cost file.

    Raises InputError for a file that cannot be understood, and OSError for one that cannot be read.
    """
    with open(path, "rb") as file:
        limits.DEFAULT.check_file(os.fstat(file.fileno()).st_size)
        return read_stream(file)


def read_stream(stream: BinaryIO) -> Network:
    # A pipe has no size to ask for, so never take more than is needed to pass the limit.
    return parse(stream.read(limits.DEFAULT.file_bytes + 1))


def parse(content: bytes, within: Limits = limits.DEFAULT) -> Network:
    within.check_file(len(content))
    text = decode(content)
    opening = re.search(r"\S.{0,60}", text)
    if opening is None:
        raise InputError("the file is empty")
    if opening[0][0] in "{[":
        return document.parse(text, within)
    if dimacs.looks_like(text):
        return dimacs.parse(text, within)
    line = text.count("\n", 0, opening.start()) + 1
    raise InputError(
        f"line {line}: {quoted(opening[0])} begins neither a network document (JSON) "
        'nor a DIMACS file (with a line "p min NODES ARCS")'
    )
