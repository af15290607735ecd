"""Whatever a program may rely on is listed in tests/frozen/public.json, and must go on working."""

import argparse
import dataclasses
import inspect
import json
from pathlib import Path

import netsimplex
from netsimplex.cli import _parser
from netsimplex.server.app import create_app
from netsimplex.server.options import options_from


def python_names():
    for name in netsimplex.__all__:
        yield name
        member = getattr(netsimplex, name)
        if dataclasses.is_dataclass(member):
            yield from (f"{name}.{field.name}" for field in dataclasses.fields(member))
        elif inspect.isfunction(member):
            for place, one in enumerate(inspect.signature(member).parameters.values()):
                position = "" if one.kind is one.KEYWORD_ONLY else f"{place}: "
                yield f"{name}({position}{one.name})"


def command_words():
    [commands] = (a for a in _parser()._actions if isinstance(a, argparse._SubParsersAction))
    for name, parser in commands.choices.items():
        for action in parser._actions:
            for flag in action.option_strings:
                yield from (f"{name} {flag} {choice}".strip() for choice in action.choices or [""])


def routes(folder):
    for rule in create_app(options_from(folder)).url_map.iter_rules():
        yield from (f"{method} {rule}" for method in rule.methods - {"HEAD", "OPTIONS"})


def surface(folder):
    return {
        "python": sorted(python_names()),
        "command": sorted(command_words()),
        "routes": sorted(routes(folder)),
    }


def test_the_public_surface_is_the_one_that_is_listed(tmp_path):
    """Add to the list on purpose. Never take from it."""
    listed = json.loads((Path(__file__).parents[1] / "frozen/public.json").read_text("utf-8"))
    assert surface(tmp_path) == listed
