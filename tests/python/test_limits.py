"""Each limit, just past its edge, in a process that is capped in memory and in processor time."""

import json
import resource
import subprocess
import sys
from itertools import islice

import pytest

import netsimplex

MOST_BYTES, MOST_SECONDS = 700 * 2**20, 60


def capped_solve(path):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))

    command = [sys.executable, "-m", "netsimplex", "solve", "--json", path]
    return subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)


def loops(costs):
    return json.dumps(
        {"nodes": [{"id": "a"}], "arcs": [{"from": "a", "to": "a", "cost": c} for c in costs]}
    )


def primes():
    return (n for n in range(2, 10**6) if all(n % d for d in range(2, int(n**0.5) + 1)))


def many(entry, count):
    return ",".join([entry] * count)


PAST_THE_EDGE = {
    "exponent": (lambda: loops(["1e401"]), "±400"),
    "huge exponent": (lambda: loops(["1e999999999"]), "±400"),
    "digits": (lambda: loops(["9" * 401]), "400 digits"),
    "digits in DIMACS": (lambda: f"p min 1 1\na 1 1 0 1 {'9' * 5_000_000}\n", "400 digits"),
    "denominators": (lambda: loops(f"1/{p}" for p in islice(primes(), 5_000)), "2,000 digits"),
    "nesting": (lambda: '{"nodes":' + "[" * 32 + "]" * 32 + "}", "32 levels"),
    "deep nesting": (lambda: "[" * 5_000_000, "32 levels"),
    "entities": (lambda: '<!DOCTYPE g [<!ENTITY a "b">]><graphml>&a;</graphml>', "entit"),
    "promised nodes": (lambda: "p min 1000001 0\n", "1,000,000"),
    "absurd nodes": (lambda: f"p min {10**12} 0\n", "1,000,000"),
    "promised arcs": (lambda: "p min 2 5000001\n", "5,000,000"),
    "nodes in JSON": (lambda: '{"nodes":[' + many('{"id":1}', 1_000_001) + "]}", "1,000,000"),
    "arcs in JSON": (
        lambda: '{"nodes":[],"arcs":[' + many('{"from":1,"to":1}', 5_000_001) + "]}",
        "5,000,000",
    ),
    "arcs in CSV": (lambda: "from,to,cost\n" + "a,b,1\n" * 5_000_001, "5,000,000"),
}


@pytest.mark.parametrize("name", PAST_THE_EDGE)
def test_input_past_a_limit_is_refused_by_name(name, tmp_path):
    content, words = PAST_THE_EDGE[name]
    (path := tmp_path / "input").write_text(content())
    refusal = capped_solve(path)
    path.unlink()
    assert (refusal.returncode, words in refusal.stderr) == (2, True), refusal.stderr[-300:]


def test_a_file_over_the_limit_is_refused_unread(tmp_path):
    with (path := tmp_path / "input").open("wb") as file:
        file.truncate(256 * 2**20 + 1)
    assert "over the limit of 256 MB" in capped_solve(path).stderr


def test_numbers_at_the_edge_are_solved():
    assert netsimplex.solve(json.loads(loops(["1e400", "9" * 400, "1e-400"]))).cost == 0


def test_a_path_of_200000_nodes_solves(tmp_path):
    count = 200_000
    arcs = "".join(f"a {node} {node + 1} 0 5 3\n" for node in range(1, count))
    (path := tmp_path / "path.min").write_text(
        f"p min {count} {count - 1}\nn 1 2\nn {count} -2\n{arcs}"
    )
    assert json.loads(capped_solve(path).stdout)["cost"] == 6 * (count - 1)
