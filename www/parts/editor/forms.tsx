import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NodeId, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Checkbox, NumberField, Select, TextField } from "../../design/fields";
import { editTargets } from "../../state/fees";
import { isThreshold } from "../../state/model";
import { openScenario } from "../../state/scenario";
import { ruleFieldName } from "../setup/ProbabilityFields";
import { TargetControls } from "../setup/TargetControls";
import * as edits from "./edits";

/** The title, and for as long as there is no edge, which way edges go. */
export function GraphForm({ draft }: { draft: edits.Draft }): JSX.Element {
  const [text, setText] = useState(draft.title);
  const retitle = (): void => {
    const title = text.trim();
    if (title && title !== draft.title) openScenario(edits.setTitle(draft, title));
    else setText(draft.title);
  };
  return (
    <>
      <TextField label="Title" value={text} onChange={setText} onCommit={retitle} />
      {draft.network.tails.length === 0 && (
        <Checkbox
          label="Word travels both ways along an edge"
          value={!draft.network.directed}
          onChange={(isMutual) => openScenario(edits.setDirected(draft, !isMutual))}
        />
      )}
    </>
  );
}

interface NodeProps {
  draft: edits.Draft;
  node: NodeId;
  targets: Target[];
  isConnecting: boolean;
  onConnect: () => void;
  onRemoved: () => void;
}

function NameField({ draft, node }: Pick<NodeProps, "draft" | "node">): JSX.Element {
  const { labels } = draft.network;
  const [text, setText] = useState(labels[node]);
  const name = text.trim().normalize();
  const isTaken = labels.some((label, other) => label === name && other !== node);
  const problem = isTaken ? "Another node has this name." : name ? "" : "A node needs a name.";
  const rename = (): void => {
    if (!problem && name !== labels[node]) openScenario(edits.renameNode(draft, node, name));
  };
  return (
    <TextField label="Name" value={text} error={problem} onChange={setText} onCommit={rename} />
  );
}

export function NodeForm({
  draft,
  node,
  targets,
  isConnecting,
  onConnect,
  onRemoved,
}: NodeProps): JSX.Element {
  const { labels } = draft.network;
  const remove = (): void => {
    openScenario(edits.removeNode(draft, node));
    onRemoved();
  };
  return (
    <>
      <NameField key={labels[node]} draft={draft} node={node} />
      <TargetControls node={node} targets={targets} onChange={editTargets} />
      <div class="field-pair">
        <Button pressed={isConnecting} onClick={onConnect}>
          Connect to…
        </Button>
        <Button disabled={labels.length === 1} onClick={remove}>
          Delete node
        </Button>
      </div>
    </>
  );
}

interface EdgeProps {
  draft: edits.Draft;
  edge: edits.Edge;
  probabilities: ArrayLike<number> | null;
}

export function EdgeForm({ draft, edge, probabilities }: EdgeProps): JSX.Element {
  const { network, setup } = draft;
  const forced = setup.forced.find((arc) => edits.isAlong(network, edge, arc));
  const probability = probabilities?.[edits.findArc(network, edge)] ?? null;
  const isRuled = edits.hidesOwnProbabilities(draft);
  return (
    <>
      <div class="field-pair">
        <NumberField
          label={isThreshold(setup) ? "Weight of influence" : "Edge probability"}
          value={probability}
          readOnly={!probabilities || isRuled}
          min={0}
          max={1}
          onChange={(value) => {
            if (probabilities)
              openScenario(edits.setProbability(draft, edge, value, probabilities));
          }}
        />
        {!isThreshold(setup) && (
          <Select
            label="In this world"
            value={forced ? (forced.live ? "live" : "blocked") : "luck"}
            choices={[
              { value: "luck", label: "Left to luck" },
              { value: "live", label: "Forced live", disabled: probability === 0 },
              { value: "blocked", label: "Forced blocked" },
            ]}
            onChange={(fate) =>
              openScenario(edits.forceEdge(draft, edge, fate === "luck" ? null : fate === "live"))
            }
          />
        )}
      </div>
      {isThreshold(setup) && (
        <p class="hint">
          The drawing shows weights scaled down where they sum to more than 1. Luck can be set by
          hand only under the cascade.
        </p>
      )}
      {isRuled ? (
        <p class="hint">To change it, set “{ruleFieldName(setup)}” to the network’s own.</p>
      ) : (
        setup.forced.length > 0 && (
          <p class="hint">Changing this number drops all luck that is set by hand.</p>
        )
      )}
      {network.weights && (
        <NumberField
          label={isThreshold(setup) ? "Amount of contact" : "Edge weight"}
          value={network.weights[edits.findArc(network, edge)] ?? null}
          min={0}
          max={1e18}
          onChange={(value) => openScenario(edits.setWeight(draft, edge, value))}
        />
      )}
      <Button onClick={() => openScenario(edits.removeEdge(draft, edge))}>Delete edge</Button>
    </>
  );
}
