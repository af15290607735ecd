"""The one door that the page's worker calls: JSON in, JSON out.

A request is {"op": NAME, ...arguments}. The reply is {"value": ...}, or {"error": message} for bad
input. Anything else that goes wrong is raised, and the page treats it as a failed worker.
"""

import json
import time
from collections.abc import Callable
from dataclasses import replace

from netsimplex import formats, limits
from netsimplex.errors import InputError, PivotError, StartError
from netsimplex.explain.balance import balance
from netsimplex.explain.outline import outline
from netsimplex.explain.story import Story
from netsimplex.formats import document
from netsimplex.methods.run import Run
from netsimplex.network import Network
from netsimplex.numbers import exact
from netsimplex.settings import Settings


class _Solving:
    """The page's present run.

    Edits can leave a given tree or hand-made pivots behind that no longer fit. The page should
    still answer, so they are set aside, and `refusal` says why.
    """

    def __init__(self, network: Network) -> None:
        self.network = network
        self.refusal: dict[str, object] | None = None
        self.story: Story | None = None
        try:
            self.run = Run(network, network.settings, seekable=True)
        except StartError as error:
            settings = replace(network.settings, start=None, pivots=())
            self._go_on_without(error, "This run finds its own first tree.", settings)

    def advance(self, seconds: float) -> dict[str, object]:
        """Work for a slice of time, so that the worker can report progress and be stopped."""
        deadline = time.perf_counter() + seconds
        try:
            while self.run.advance():
                if time.perf_counter() >= deadline:
                    return {"pivots": self.run.pivot_count}
        except PivotError as error:
            settings = self.run.settings.without_pivots_from(error.position)
            self._go_on_without(error, "The pricing rule takes over from there.", settings)
            return {"pivots": 0}
        self.story = Story(self.run, self.run.finish())
        return {"outline": outline(self.story), "refusal": self.refusal}

    def _go_on_without(self, error: InputError, instead: str, settings: Settings) -> None:
        cause = str(error) if str(error).endswith("?") else f"{error}."
        self.refusal = {
            "message": f"{cause[0].upper()}{cause[1:]} {instead}",
            "run": document.settings_json(settings),
        }
        self.run = Run(self.network, settings, seekable=True)


class Bridge:
    def __init__(self) -> None:
        self._solving: _Solving | None = None

    def call(self, request: str, content: bytes = b"") -> str:
        """`content` is a file's bytes, which JSON cannot carry cheaply."""
        arguments = json.loads(request)
        operations: dict[str, Callable[..., object]] = {
            "read": lambda: document.to_json(formats.parse(content, limits.PAGE)),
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

    def _begin(self, network: object) -> None:
        self._solving = None  # Free the last run before the next is built.
        self._solving = _Solving(document.from_json(network, limits.PAGE))

    def _advance(self, seconds: float) -> dict[str, object]:
        if self._solving is None:
            raise RuntimeError("no run has begun")
        return self._solving.advance(seconds)

    def _story(self) -> Story:
        if self._solving is None or self._solving.story is None:
            raise RuntimeError("no run has finished")
        return self._solving.story


def _describe(supplies: list[str], arcs: int) -> dict[str, object]:
    defaults = Settings()
    return {
        "balance": balance(map(exact, supplies)),
        "defaults": {"start": defaults.start_for(arcs), "pricing": defaults.pricing_for(arcs)},
    }
