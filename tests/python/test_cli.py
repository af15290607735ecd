import json
import os
import subprocess
import sys

import pytest

from netsimplex.cli import main
from support import CASES


def solve(capsys, path, *flags):
    exit_code = main(["solve", str(path), *flags])
    printed = capsys.readouterr()
    return exit_code, printed.out or printed.err


def test_an_optimum_is_a_readable_table(capsys):
    exit_code, text = solve(capsys, CASES / "worked/capacitated.json", "--trace")
    rows = [line.split() for line in text.splitlines()]
    assert (exit_code, text.splitlines()[0]) == (0, "Optimal. Cost 175.")
    assert ["2-3", "2", "3", "4", "4", "2"] in rows
    assert ["1", "10", "29"] in rows
    assert rows[-1] == ["1", "2", "2-5", "2-3", "2"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("worked/infeasible", "must send 4 and at most 0 can leave:\n\n3, 4, 5"),
        ("traps/supply-signs-flipped", "With the sign of every supply flipped"),
        ("traps/surplus-supply", "Supply exceeds demand by 4."),
        ("worked/unbounded", "round this cycle costs -1"),
    ],
)
def test_no_optimum_is_explained(capsys, name, words):
    exit_code, text = solve(capsys, CASES / f"{name}.json")
    assert exit_code == 1
    assert words in text


@pytest.mark.parametrize(
    ("name", "fields"),
    [
        ("capacitated", ["status", "cost", "flows", "potentials"]),
        ("infeasible", ["status", "cut"]),
        ("unbounded", ["status", "flows", "cycle"]),
    ],
)
def test_json_has_just_the_fields_of_its_status(capsys, name, fields):
    assert list(json.loads(solve(capsys, CASES / f"worked/{name}.json", "--json")[1])) == fields


def test_a_format_is_known_by_content(capsys, tmp_path):
    path = tmp_path / "misnamed.json"
    path.write_text("p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 5 2\n")
    assert json.loads(solve(capsys, path, "--json")[1])["cost"] == 6


def test_a_missing_file_exits_2_with_its_name(capsys, tmp_path):
    exit_code, text = solve(capsys, tmp_path / "absent.json")
    assert exit_code == 2
    assert "absent.json: No such file" in text


def test_names_cannot_drive_the_terminal(capsys, tmp_path):
    path = tmp_path / "escape.json"
    path.write_text(json.dumps({"nodes": [{"id": "\x1b[2J\ud800"}]}))
    assert "\\x1b[2J\\ud800" in solve(capsys, path)[1]


def test_reads_a_pipe_and_prints_on_an_ascii_terminal():
    finished = subprocess.run(
        [sys.executable, "-m", "netsimplex", "solve", "-"],
        input=(CASES / "traps/names-as-people-type-them.json").read_bytes(),
        capture_output=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        check=True,
    )
    assert finished.stdout.startswith(b"Optimal. Cost 22.")


@pytest.mark.parametrize(
    ("text", "flags", "answer"),
    [
        (
            "p sp 3 2\na 1 2 4\na 2 3 -1",
            ["--source", "2"],
            {"distances": {"1": None, "2": 0, "3": -1}},
        ),
        ("p max 3 2\na 1 2 4\na 2 3 -1\nn 1 s\nn 3 t", [], {"value": 4, "cut": ["1"]}),
        ("from,to,cost,cap\ns,t,3,2", ["--source", "s", "--sink", "t", "--cheapest"], {"cost": 6}),
        ("p asn 4 3\nn 1\nn 2\na 1 3 1\na 1 4 5\na 2 3 2", ["--maximize"], {"cost": 7}),
    ],
    ids=["sp", "max", "cheapest", "asn"],
)
def test_other_questions_are_asked_by_the_file_or_by_flags(capsys, tmp_path, text, flags, answer):
    (tmp_path / "file").write_text(text)
    assert main(["solve", str(tmp_path / "file"), "--json", *flags]) == 0
    printed = capsys.readouterr()
    assert answer.items() <= json.loads(printed.out).items()
    assert printed.err == ""
    assert solve(capsys, tmp_path / "file", *flags)[1].startswith("Optimal.")


def test_sensitivity_is_printed_as_tables_or_json(capsys):
    path = CASES / "worked/capacitated.json"
    rows = [line.split() for line in solve(capsys, path, "--sensitivity")[1].splitlines()]
    assert ["1-4", "1", "-inf", "29", "28", "1"] in rows
    assert ["1", "5", "17", "2"] in rows
    found = json.loads(solve(capsys, path, "--json", "--move", "3", "1")[1])["sensitivity"]
    assert (found["unique"], found["other_flows"]) == (True, None)
    assert found["moves"] == [{"from": "3", "to": "1", "price": -13, "units": 1}]
    assert found["arcs"][0] == {
        "id": "1-2",
        "cost_low": 5,
        "cost_high": None,
        "capacity_worth": 0,
        "capacity_units": None,
    }
    assert solve(capsys, CASES / "worked/infeasible.json", "--sensitivity")[0] == 1
    assert solve(capsys, path, "--move", "1", "9")[0] == 2


def test_notation_turns_the_potentials_of_the_tables_but_not_of_json(capsys):
    flags = CASES / "worked/capacitated.json", "--notation", "pi-delta", "--trace"
    rows = [line.split() for line in solve(capsys, *flags)[1].splitlines()]
    assert ["1", "10", "-29"] in rows
    assert rows[-2][-1] == "delta"
    assert json.loads(solve(capsys, *flags, "--json")[1])["potentials"]["1"] == 29
