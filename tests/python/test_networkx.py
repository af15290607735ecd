import base64
import json
import subprocess
import sys
import zlib
from pathlib import Path
from random import Random

import networkx as nx
import numpy as np
import pytest
from networkx.algorithms.flow import tests as their_tests

import netsimplex
from netsimplex.cli import main
from netsimplex.formats import document, parse
from support import CASES, random_network, worked

RUN_THEIR_TESTS = """
import sys, networkx, netsimplex, pytest
networkx.network_simplex = netsimplex.network_simplex
sys.exit(pytest.main(["-q", "--noconftest", "-p", "no:cacheprovider", "-c", *sys.argv[1:]]))
"""


def test_the_drop_in_passes_networkxs_own_tests(tmp_path):
    (tmp_path / "pytest.ini").touch()
    theirs = Path(their_tests.__path__[0]) / "test_networksimplex.py"
    command = [sys.executable, "-c", RUN_THEIR_TESTS, tmp_path / "pytest.ini", theirs]
    finished = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert finished.returncode == 0, finished.stdout
    assert " passed" in finished.stdout
    assert "skipped" not in finished.stdout


def float_graph(name):
    """A trap as a Python user would build it, with floats."""
    content, graph = json.loads((CASES / f"traps/{name}.json").read_text("utf-8")), nx.DiGraph()
    graph.add_nodes_from((node["id"], {"demand": -node["supply"]}) for node in content["nodes"])
    graph.add_weighted_edges_from((arc["from"], arc["to"], arc["cost"]) for arc in content["arcs"])
    return graph


@pytest.mark.parametrize("name", ["float-cost-two-way", "float-supply-sum"])
def test_floats_mean_their_shortest_decimals_and_give_floats(name):
    cost, _ = netsimplex.network_simplex(float_graph(name))
    assert (cost, type(cost)) == (1.6, float)


def thirds(demand=1):
    graph = nx.DiGraph([(source, "t", {"weight": 3, "capacity": 1 / 3}) for source in "abc"])
    nx.set_node_attributes(graph, dict.fromkeys("abc", -1 / 3) | {"t": demand}, "demand")
    return graph


def test_supplies_that_miss_by_rounding_alone_are_accepted_with_a_warning():
    with pytest.warns(netsimplex.InputWarning, match="rounding"):
        cost, flows = netsimplex.network_simplex(thirds())
    assert (cost, flows["a"]) == (pytest.approx(3), {"t": 1 / 3})
    with pytest.warns(netsimplex.InputWarning, match="rounding"):
        assert netsimplex.solve(netsimplex.from_networkx(thirds())).status == "optimal"
    with pytest.raises(nx.NetworkXUnfeasible):
        netsimplex.network_simplex(thirds(1.000000001))


def test_any_hashable_nodes_multigraph_keys_numpy_scalars_and_other_names():
    graph = nx.MultiDiGraph()
    for node, need in (1, np.int64(-3)), ("1", 0), ((0, 1), np.int32(3)):
        graph.add_node(node, need=need)
    graph.add_edge(1, "1", "cheap", toll=np.float32(0.1), room=np.uint8(2))
    graph.add_edge(1, "1", "dear", toll=np.float64(0.2), room=np.inf)
    graph.add_edge("1", (0, 1))
    expected = {1: {"1": {"cheap": 2, "dear": 1}}, "1": {(0, 1): {0: 3}}, (0, 1): {}}
    assert netsimplex.network_simplex(graph, demand="need", capacity="room", weight="toll") == (
        0.4,
        expected,
    )
    network = netsimplex.from_networkx(graph, "need", "room", "toll")
    assert [node.id for node in network.nodes] == ["1", "1 2", "(0, 1)"]


def test_matrices_and_points_may_be_numpy_arrays():
    costs = np.array([[1.5, np.inf], [4, 2]])
    assert netsimplex.transportation(costs, np.array([2, 3]), np.array([3, 2])).cost == 11
    assert netsimplex.assignment(costs).pairs == [(0, 0), (1, 1)]
    assert (
        netsimplex.optimal_transport(np.zeros((2, 3)), np.ones((1, 3)), np.array([0.5, 0.5])).cost
        == 3
    )


def test_the_backend_is_found_and_follows_changes_to_the_graph():
    graph = netsimplex.to_networkx(worked("capacitated"))
    assert nx.network_simplex(graph, backend="netsimplex") == nx.network_simplex(graph)
    graph["1"]["2"]["weight"] = 11
    assert nx.network_simplex(graph, backend="netsimplex")[0] == 176
    assert nx.network_simplex(float_graph("float-supply-sum"), backend="netsimplex")[0] == 1.6


def test_a_network_survives_the_trip_through_networkx():
    for network in [worked("cycling"), *(random_network(Random(seed)) for seed in range(50))]:
        again = netsimplex.from_networkx(netsimplex.to_networkx(network))
        assert document.to_json(again) == document.to_json(network)


GML = """graph [ directed 1
  node [ id 0 label "mill" demand 4 ] node [ id 1 label "shop" demand -4 ]
  edge [ source 0 target 1 cost 2 capacity 3 ] edge [ source 0 target 1 cost 5 ] ]"""


def test_the_assumed_sign_of_demand_is_said_and_can_be_flipped(tmp_path, capsys):
    path = tmp_path / "graph"
    path.write_text(GML)
    assert main(["solve", str(path)]) == 1
    assert "as in NetworkX. Some files mean a source. --flip-signs" in capsys.readouterr().err
    assert main(["solve", str(path), "--flip-signs", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["cost"] == 11
    with pytest.warns(netsimplex.InputWarning, match="as in NetworkX"):
        netsimplex.read(path)


def test_files_that_networkx_writes_are_read_alike():
    graph = nx.DiGraph([("a", "b", {"weight": 0.1, "capacity": 7})])
    nx.set_node_attributes(graph, {"a": -2, "b": 2}, "demand")
    texts = ["\n".join(nx.generate_graphml(graph)), "\n".join(nx.generate_gml(graph))]
    texts += [json.dumps(nx.node_link_data(graph, edges=name)) for name in ("edges", "links")]
    for text in texts:
        assert document.to_json(parse(text.encode())) == document.to_json(
            netsimplex.from_networkx(graph)
        )


def test_graphml_defaults_are_used():
    text = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="c" for="edge" attr.name="Cost" attr.type="int"><default>7</default></key>
      <graph edgedefault="directed"><node id="a"/><edge source="a" target="a"/></graph></graphml>"""
    assert parse(text.encode()).arcs[0].cost == 7


def test_a_link_holds_what_the_pages_own_would():
    def unpacked(link):
        return json.loads(
            zlib.decompress(base64.urlsafe_b64decode(link.strip().split("#n1.")[1] + "=="))
        )

    frozen = CASES.with_name("frozen")
    link = netsimplex.link(netsimplex.read(frozen / "document-1.json"), page="https://x.example/a/")
    assert link.startswith("https://x.example/a/#n1.")
    assert unpacked(link) | {"step": "two.1.4"} == unpacked((frozen / "link-1.txt").read_text())


def test_the_page_and_the_command_start_without_networkx_or_openpyxl():
    script = "import sys, netsimplex.bridge, netsimplex.cli; print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True
    ).stdout.split()
    assert "netsimplex.formats.graph_files" in loaded
    assert not {"networkx", "openpyxl", "flask"} & set(loaded)


def test_node_link_ends_may_be_positions_but_not_unknown_nodes():
    nodes = [{"id": "a", "supply": 2}, {"id": "b", "supply": -2}]

    def read(target):
        links = [{"source": 0, "target": target, "weight": 2}]
        return parse(json.dumps({"nodes": nodes, "links": links}).encode())

    assert netsimplex.solve(read(1)).cost == 4
    with pytest.raises(netsimplex.InputError, match='"c", is not among the nodes'):
        read("c")


@pytest.mark.parametrize("data", [{"capacity": None}, {"weight": float("nan")}])
def test_the_drop_in_names_the_edge_whose_number_is_none(data):
    graph = nx.DiGraph([("a", "b", {"weight": 1}), ("b", "c", data)])
    with pytest.raises(nx.NetworkXError, match=rf"the {next(iter(data))} of edge \('b', 'c'\)"):
        netsimplex.network_simplex(graph)
