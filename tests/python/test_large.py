"""What only large or dense networks reach: shortlists, batches of input, and the progress line."""

import os
import pty
import signal
import subprocess
import sys
from random import Random

import networkx as nx
import pytest

import netsimplex
from netsimplex.formats import document, parse
from netsimplex.formats.writers import WRITERS
from support import network_of, networkx_verdict, random_network


@pytest.mark.parametrize("start", [None, "artificial-node", "slack-node"])
def test_dense_networks_agree_with_networkx(start):
    for seed in range(60):
        network = random_network(Random(seed), 12, 400)
        result = netsimplex.solve(network, start=start, pricing="candidate-list")
        assert (result.status, result.cost) == networkx_verdict(network)


def test_of_equally_cheap_flows_the_drop_in_gives_the_least():
    for seed in range(60):
        random, graph = Random(seed), nx.gnp_random_graph(9, 0.5, seed, directed=True)
        for _, _, data in graph.edges(data=True):
            cost = random.randint(-1, 1)
            data.update(weight=cost, capacity=random.randint(0, 4), then_flow=1_000 * cost + 1)
        cost, flows = netsimplex.network_simplex(graph)
        total = sum(sum(onward.values()) for onward in flows.values())
        assert 1_000 * cost + total == nx.network_simplex(graph, weight="then_flow")[0]


@pytest.mark.parametrize(
    ("kind", "line", "fault", "words"),
    [
        ("min", 3_000, "a 1 9 0 1 1", "line 3001: there is no node 9"),
        ("min", 4_500, "a 1 2 3 1 1", "line 4501: capacity 1 is below the lower bound 3"),
        ("csv", 3_000, "x,1,2,1,-1", "line 3001: capacity -1 is below"),
        ("csv", 3_000, "7,1,2,1,1", 'line 3001: another arc already has the id "7"'),
        ("json", 3_000, '{"from": "1", "to": "2", "cost": true},', "arc 2994"),
    ],
)
def test_a_fault_deep_in_a_long_file_is_still_placed(kind, line, fault, words):
    network = network_of({"1": 0, "2": 0}, [("1", "2", n % 7, n % 5) for n in range(5_000)])
    lines = WRITERS[kind](network).decode().split("\n")
    assert document.to_json(parse("\n".join(lines).encode())) == document.to_json(network)
    lines[line] = fault
    with pytest.raises(netsimplex.InputError, match=words):
        parse("\n".join(lines).encode())


def test_a_terminal_sees_progress_and_ctrl_c_ends_cleanly(tmp_path):
    random = Random(1)
    arcs = [(*random.sample(range(3_000), 2), random.randint(-99, 99), 9) for _ in range(60_000)]
    (path := tmp_path / "slow.min").write_bytes(
        WRITERS["min"](network_of(dict.fromkeys(range(3_000), 0), arcs))
    )
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "netsimplex", "solve", path, "--pricing", "bland"]

    def heed_ctrl_c():
        signal.signal(signal.SIGINT, signal.default_int_handler)

    with subprocess.Popen(
        command, stdout=terminal, stderr=terminal, preexec_fn=heed_ctrl_c
    ) as solver:
        os.close(terminal)
        shown = os.read(screen, 1_000)
        solver.send_signal(signal.SIGINT)
    shown += os.read(screen, 10_000)
    os.close(screen)
    assert solver.returncode == 130
    assert b" pivots in " in shown
    assert shown.endswith(b" \r")
