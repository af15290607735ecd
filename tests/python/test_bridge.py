import json

from netsimplex.bridge import Bridge
from support import CASES, worked_json


def call(bridge, op, content=b"", **arguments):
    return json.loads(bridge.call(json.dumps({"op": op, **arguments}), content))


def solved(network):
    bridge, slices = Bridge(), 1
    call(bridge, "begin", network=network)
    while "outline" not in (reply := call(bridge, "advance", seconds=0)["value"]):
        slices += 1
    return bridge, reply, slices


def test_a_run_is_made_in_slices_and_then_gives_frames():
    bridge, reply, slices = solved(worked_json("phase-one"))
    assert slices > reply["outline"]["pivotCount"]
    assert reply["outline"]["verdict"]["headline"] == "Optimal · cost 175"
    assert reply["refusal"] is None
    assert (
        call(bridge, "frame", index=4)["value"]["caption"] == "Phase 1 · Pivot 1 of 6 · ratio test"
    )


def test_a_tree_that_no_longer_fits_is_set_aside_with_the_reason():
    network = worked_json("capacitated")
    network["nodes"].append({"id": "6"})
    _, reply, _ = solved(network)
    assert reply["outline"]["verdict"]["status"] == "optimal"
    assert reply["refusal"]["message"].startswith('The given tree misses node "6"')
    assert reply["refusal"]["run"] == {"pricing": "dantzig"}


def test_hand_made_pivots_are_kept_up_to_the_first_that_is_refused():
    network = worked_json("phase-one")
    network["run"]["pivots"][1] = {"enter": "1-3"}
    _, reply, _ = solved(network)
    assert reply["refusal"]["message"].startswith("Hand-made pivot 2")
    assert reply["refusal"]["run"]["pivots"] == [{"enter": "1-3"}]


def test_bad_input_is_a_reply_and_not_a_failure():
    assert call(Bridge(), "read", b"p min 1 0\nn 2 1", files=[["", 15]]) == {
        "error": "line 2: there is no node 2; the nodes are 1 to 1"
    }


def test_balance_is_exact():
    def balance(*supplies):
        return call(Bridge(), "describe", supplies=supplies, arcs=0)["value"]["balance"]

    assert balance("0.1", "0.2", "-0.3") == {"text": "Supply 0.3 = demand 0.3", "dummySupply": None}
    assert balance("1", "-2/3") == {"text": "Supply exceeds demand by 1/3", "dummySupply": "-1/3"}


def test_an_infeasible_network_is_told_if_flipped_signs_would_mend_it():
    def ending(network):
        bridge, reply, _ = solved(network)
        return json.dumps(call(bridge, "frame", index=reply["outline"]["frameCount"] - 1))

    flipped = json.loads((CASES / "traps/supply-signs-flipped.json").read_text("utf-8"))
    assert "flipSigns" in ending(flipped)
    assert "flipSigns" not in ending(worked_json("infeasible"))
