import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { CostRule, Picker, Target, Targets } from "../../../package/bindings/types";
import { type Choice, NumberField, Select } from "../../design/fields";
import { plural } from "../../design/format";
import { usualTop } from "../../state/targets";
import type { SetupProps } from "./fields";

export const COST_RULES: Choice<CostRule>[] = [
  { value: "degree", label: "By degree" },
  { value: "uniform", label: "Equal" },
  { value: "random", label: "Random" },
];

const PICKERS: Choice<Picker>[] = [
  { value: "ndg", label: "NDG: double greedy" },
  { value: "nsg", label: "NSG: simple greedy" },
];

/** The reader's own list, for when they come back to it from a computed one. */
const lists = new WeakMap<Network, Target[]>();

export function TargetFields({ network, setup, overview, onChange }: SetupProps): JSX.Element {
  const { targets } = setup;
  const set = (targets: Targets): void => onChange({ targets });
  const nodeCount = network.labels.length;
  if ("table" in targets) lists.set(network, targets.table);
  const list = lists.get(network) ?? overview?.targets;
  const defaults = {
    table: { table: list ?? [] },
    top: usualTop(network),
    lambda: { lambda: { lambda: 2, cost: "degree", pick: "ndg" } },
  } satisfies Record<string, Targets>;
  return (
    <>
      <Select
        label="Who can be paid"
        value={"table" in targets ? "table" : "top" in targets ? "top" : "lambda"}
        choices={[
          { value: "table", label: "A list of targets", disabled: !list },
          { value: "top", label: "The most influential (IMM)" },
          { value: "lambda", label: "Everyone has a price (λ)" },
        ]}
        hint={
          "table" in targets &&
          `${plural(targets.table.length, "target")}. In Explore, click a node to edit.`
        }
        onChange={(kind) => set(defaults[kind])}
      />
      {"top" in targets && (
        <div class="field-pair">
          <NumberField
            label="How many"
            value={targets.top.k}
            whole
            min={1}
            max={nodeCount}
            onChange={(k) => set({ top: { ...targets.top, k } })}
          />
          <Select
            label="Costs"
            value={targets.top.cost}
            choices={COST_RULES}
            onChange={(cost) => set({ top: { ...targets.top, cost } })}
          />
        </div>
      )}
      {"lambda" in targets && (
        <>
          <div class="field-pair">
            <NumberField
              label="Mean cost, λ"
              value={targets.lambda.lambda}
              min={0.01}
              max={1e6}
              onChange={(lambda) => set({ lambda: { ...targets.lambda, lambda } })}
            />
            <Select
              label="Costs"
              value={targets.lambda.cost}
              choices={COST_RULES}
              onChange={(cost) => set({ lambda: { ...targets.lambda, cost } })}
            />
          </div>
          <Select
            label="Shortlist by"
            value={targets.lambda.pick}
            choices={PICKERS}
            hint={overview && `It picks ${plural(overview.targets.length, "target")}.`}
            onChange={(pick) => set({ lambda: { ...targets.lambda, pick } })}
          />
        </>
      )}
    </>
  );
}
