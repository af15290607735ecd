"""The one door that the page's worker calls: JSON in, JSON out.

A request is {"op": NAME, ...arguments}. The reply is {"value": ...}, or {"error": message} for bad
input, or {"needs": package} if the worker must load that and ask again. Anything else
that goes wrong is raised, and the page treats it as a failed worker.
"""

import io
import json
import time
from base64 import b64encode
from collections.abc import Callable, Generator, Iterator
from dataclasses import replace

from netsimplex import formats, limits
from netsimplex.errors import InputError, PivotError, StartError
from netsimplex.explain.balance import balance
from netsimplex.explain.outline import outline
from netsimplex.explain.story import Story
from netsimplex.formats import document, writers
from netsimplex.methods.flipped import run_with_signs_flipped
from netsimplex.methods.run import Run
from netsimplex.network import Network
from netsimplex.numbers import exact
from netsimplex.problems import reduce
from netsimplex.second_opinion import compare_with_networkx
from netsimplex.settings import Settings

_LOADED_ON_DEMAND = ("networkx", "openpyxl")


class _Solving:
    """The page's present run.

    Edits can leave a given tree or hand-made pivots behind that no longer fit. The page should
    still answer, so they are set aside, and `refusal` says why.
    """

    def __init__(self, network: Network) -> None:
        self.reduction = reduce(network)
        self.network = self.reduction.network
        self.refusal: dict[str, object] | None = None
        self.story: Story | None = None
        self._work = self._solve()

    def advance(self, seconds: float) -> dict[str, object]:
        """Work for a slice of time, so that the worker can report progress and be stopped."""
        deadline = time.perf_counter() + seconds
        for run in self._work:
            if time.perf_counter() >= deadline:
                return {"pivots": run.pivot_count}
        return {"outline": self.story and outline(self.story), "refusal": self.refusal}

    def _solve(self) -> Iterator[Run]:
        settings = self.network.settings
        try:
            run = yield from _pivoting(Run(self.network, settings, seekable=True))
        except (StartError, PivotError) as error:
            settings = self._without_what_was_refused(error)
            run = yield from _pivoting(Run(self.network, settings, seekable=True))
        result = run.finish()
        is_feasible_flipped = False
        if result.status == "infeasible" and run.legs and self.network is self.reduction.own:
            flipped = yield from _pivoting(run_with_signs_flipped(self.network))
            is_feasible_flipped = flipped.finish().cut is None
        self.story = Story(self.reduction, run, result, is_feasible_flipped)

    def _without_what_was_refused(self, error: StartError | PivotError) -> Settings:
        if isinstance(error, PivotError):
            settings = self.network.settings.without_pivots_from(error.position)
            instead = "The pricing rule takes over from there."
        else:
            settings = replace(self.network.settings, start=None, pivots=())
            instead = "This run finds its own first tree."
        cause = str(error) if str(error).endswith("?") else f"{error}."
        message = f"{cause[0].upper()}{cause[1:]} {instead}"
        self.refusal = {"message": message, "run": document.settings_json(settings)}
        return settings


def _pivoting(run: Run) -> Generator[Run, None, Run]:
    while run.advance():
        yield run
    return run


class Bridge:
    def __init__(self) -> None:
        self._solving: _Solving | None = None

    def call(self, request: str, content: bytes = b"") -> str:
        """`content` is the bytes of files, which JSON cannot carry cheaply."""
        arguments = json.loads(request)
        operations: dict[str, Callable[..., object]] = {
            "read": lambda files: _read(files, content),
            "write": _write,
            "results": self._results,
            "check": self._check,
            "describe": _describe,
            "begin": self._begin,
            "advance": self._advance,
            "frame": lambda index: self._story().frame(index),
            "locate": lambda place: self._story().index_of(place),
        }
        try:
            return json.dumps({"value": operations[arguments.pop("op")](**arguments)})
        except InputError as error:
            return json.dumps({"error": str(error)})
        except ModuleNotFoundError as error:
            if error.name not in _LOADED_ON_DEMAND:
                raise
            return json.dumps({"needs": error.name})

    def _begin(self, network: object) -> None:
        self._solving = None  # Free the last run before the next is built.
        self._solving = _Solving(document.from_json(network, limits.PAGE))

    def _advance(self, seconds: float) -> dict[str, object]:
        if self._solving is None:
            raise RuntimeError("no run has begun")
        return self._solving.advance(seconds)

    def _results(self) -> str:
        story = self._story()
        return b64encode(writers.results_csv(story.reduction.own, story.answer)).decode()

    def _check(self) -> dict[str, object]:
        story = self._story()
        agrees, text = compare_with_networkx(story.run.problem, story.result)
        return {"agrees": agrees, "text": f"As a flow problem. {text}" if story.goal else text}

    def _story(self) -> Story:
        if self._solving is None or self._solving.story is None:
            raise RuntimeError("no run has finished")
        return self._solving.story


def _read(files: list[tuple[str, int]], content: bytes) -> dict[str, object]:
    """`files` has each name and size, and `content` all their bytes, one after another."""
    stream = io.BytesIO(content)
    parts = [formats.File(name, stream.read(size)) for name, size in files]
    network = formats.parse_files(parts, formats.Hints(), limits.PAGE)
    return {
        "document": document.to_json(network),
        "notes": [{"text": note.text, "offersFlip": note.offers_flip} for note in network.notes],
        "hasOnlySupplies": network.has_only_supplies,
    }


def _write(network: object, format: str) -> str:
    return b64encode(writers.WRITERS[format](document.from_json(network, limits.PAGE))).decode()


def _describe(supplies: list[str], arcs: int) -> dict[str, object]:
    defaults = Settings()
    return {
        "balance": balance(map(exact, supplies)),
        "defaults": {"start": defaults.start_for(arcs), "pricing": defaults.pricing_for(arcs)},
    }
