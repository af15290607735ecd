"""`netsimplex generate`."""

import argparse
import secrets
import sys
from pathlib import Path

from netsimplex.cli.exit_codes import EXIT_OK
from netsimplex.cli.reading import about
from netsimplex.exercises import Recipe, generate
from netsimplex.exercises.features import FEATURES
from netsimplex.formats import writers

_SEEDS_DRAWN_FROM = 100_000


def add_generate_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, metavar="N", help="default: any; the title tells it")
    parser.add_argument("--nodes", type=int, default=6, metavar="N", help="4 to 12; default: 6")
    parser.add_argument("--no-capacities", action="store_true")
    parser.add_argument("--pivots", type=int, metavar="N", help="how many Dantzig's rule makes")
    parser.add_argument("--feature", choices=FEATURES, help="something that it must show")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT.json", help="default: print it")


def generate_command(flags: argparse.Namespace) -> int:
    seed = secrets.randbelow(_SEEDS_DRAWN_FROM) if flags.seed is None else flags.seed
    recipe = Recipe(seed, flags.nodes, not flags.no_capacities, flags.pivots, flags.feature)
    content = writers.WRITERS["json"](generate(recipe))
    if flags.output is None:
        sys.stdout.buffer.write(content)
    else:
        with about(flags.output):
            flags.output.write_bytes(content)
    return EXIT_OK
