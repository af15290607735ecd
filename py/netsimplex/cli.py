"""The `netsimplex` command."""

import argparse
import io
import json
import os
import sys
from collections.abc import Sequence

from netsimplex import __version__, formats, settings
from netsimplex.errors import InputError
from netsimplex.report import printable, report
from netsimplex.solver import solve

EXIT_OK = 0
EXIT_NO_OPTIMUM = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130
EXIT_BROKEN_PIPE = 141


def main(arguments: Sequence[str] | None = None) -> int:
    # A name that the terminal's encoding lacks must not cost the user the answer.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        exit_code: int = options.command(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"netsimplex: {printable(str(error))}", file=sys.stderr)
        return EXIT_BAD_INPUT
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    except BrokenPipeError:
        # As after `| head`. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return EXIT_BROKEN_PIPE
    return exit_code


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="netsimplex", description="Exact minimum-cost flow by the network simplex method."
    )
    parser.add_argument("--version", action="version", version=f"netsimplex {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    solving = commands.add_parser(
        "solve",
        help="solve a network document or a DIMACS min-cost file",
        epilog="Exits 0 for optimal, 1 for infeasible or unbounded, and 2 for bad input. "
        "--method, --start and --pricing override the document, and drop its hand-made pivots.",
    )
    solving.set_defaults(command=_solve)
    solving.add_argument("file", metavar="FILE", help="the file, or - for standard input")
    solving.add_argument("--json", action="store_true", help="print one JSON object")
    solving.add_argument("--trace", action="store_true", help="list the pivots too")
    solving.add_argument("--method", choices=settings.METHODS)
    solving.add_argument("--start", choices=settings.STARTS, help="how to find a first tree")
    solving.add_argument("--pricing", choices=settings.PRICING_RULES, help="which arc enters")

    serving = commands.add_parser("serve", help="serve the page")
    serving.set_defaults(command=_serve)
    serving.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
    serving.add_argument("--port", type=int, help="default: 8000, or any free one if that is taken")
    serving.add_argument("--no-browser", action="store_true", help="do not open the page")
    return parser


def _solve(options: argparse.Namespace) -> int:
    is_piped = options.file == "-"
    try:
        network = formats.read_stream(sys.stdin.buffer) if is_piped else formats.read(options.file)
        result = solve(
            network,
            method=options.method,
            start=options.start,
            pricing=options.pricing,
            trace=options.trace,
        )
    except OSError as error:
        raise InputError(f"{options.file}: {error.strerror}") from None
    except InputError as error:
        raise error.at("standard input" if is_piped else options.file) from None
    print(json.dumps(result.to_json()) if options.json else report(network, result))
    return EXIT_OK if result.status == "optimal" else EXIT_NO_OPTIMUM


def _serve(options: argparse.Namespace) -> int:
    # Imported here so that solving does not wait for Flask.
    from netsimplex.server.serving import serve

    serve(options.host, options.port, open_browser=not options.no_browser)
    return EXIT_OK
