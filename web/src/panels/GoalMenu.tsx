// The choice of what to ask of the network.

import { Target } from "lucide-preact";
import type { JSX } from "preact";
import { showDialog } from "../commands/dialogs";
import { goalOfType, withGoal } from "../document/goals";
import type { Goal } from "../document/network";
import { edit, network } from "../document/store";
import { blankMatrix, canBeMatrix } from "../matrix/matrix";
import { startAfresh } from "../opening/open";
import { Choice, type Options } from "./Choice";
import { Menu } from "./Menu";

const FLOW = "minimum-cost-flow";
const MOST_NODES_SUGGESTED = 500;
const TYPES: Options = {
  [FLOW]: ["Minimum-cost flow", "Send every supply to the demands"],
  transportation: ["Transportation", "A matrix of costs, with supplies and demands"],
  assignment: ["Assignment", "A matrix of costs, to pair rows with columns"],
  "shortest-paths": ["Shortest paths", "From one node to all the others"],
  "maximum-flow": ["Maximum flow", "From a source to a sink, with the minimum cut"],
};

function chooseType(type: string): void {
  const goal = type === FLOW ? undefined : goalOfType(network.value, type as Goal["type"]);
  const needsMatrix = goal?.type === "transportation" || goal?.type === "assignment";
  if (needsMatrix && !canBeMatrix(network.value)) startAfresh(blankMatrix(goal));
  else edit(withGoal(network.value, goal));
}

function change(goal: Goal, changes: Partial<Goal>): void {
  edit(withGoal(network.value, { ...goal, ...changes }));
}

export function GoalMenu(): JSX.Element {
  const { goal } = network.value;
  return (
    <Menu name="Problem" icon={Target} width={350}>
      <Choice
        legend="Type of problem"
        options={TYPES}
        chosen={goal?.type ?? FLOW}
        onChoose={chooseType}
      />
      {(goal?.type === "shortest-paths" || goal?.type === "maximum-flow") && (
        <End goal={goal} end="source" label="From" />
      )}
      {goal?.type === "maximum-flow" && (
        <>
          <End goal={goal} end="sink" label="To" />
          <Switch goal={goal} name="cheapest" label="The cheapest such flow" />
        </>
      )}
      {goal?.type === "assignment" && (
        <>
          <Switch goal={goal} name="maximize" label="The greatest total" />
          <Switch goal={goal} name="partial" label="As many pairs as possible will do" />
        </>
      )}
      <button type="button" class="entry" onClick={() => showDialog("points")}>
        <strong>Optimal transport…</strong>
        <small>Move one set of weighted points onto another</small>
      </button>
    </Menu>
  );
}

function End({
  goal,
  end,
  label,
}: {
  goal: Goal;
  end: "source" | "sink";
  label: string;
}): JSX.Element {
  const { nodes } = network.value;
  const choose = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    change(goal, { [end]: currentTarget.value || undefined });
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is a control
    <label class="field">
      {label}
      {nodes.length > MOST_NODES_SUGGESTED ? (
        <input defaultValue={goal[end]} onChange={choose} />
      ) : (
        <select value={goal[end] ?? ""} onChange={choose}>
          {nodes.map(({ id }) => (
            <option key={id} value={id}>
              {id}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}

function Switch({
  goal,
  name,
  label,
}: {
  goal: Goal;
  name: "cheapest" | "maximize" | "partial";
  label: string;
}): JSX.Element {
  return (
    <label class="option">
      <input
        type="checkbox"
        checked={goal[name] ?? false}
        onChange={() => change(goal, { [name]: !goal[name] || undefined })}
      />
      {label}
    </label>
  );
}
