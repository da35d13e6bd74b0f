import type { JSX } from "preact";
import type { CostRule, Picker, Setup, Targets } from "../../../package/bindings/types";
import { type Choice, NumberField, Select } from "../../design/fields";
import { plural } from "../../design/format";
import { ownTable, usualCount, usualTop } from "../../state/targets";
import { AmountField } from "./AmountField";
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

const SHARES: Record<CostRule, string> = {
  degree: "in proportion to their ties",
  uniform: "equally",
  random: "at random",
};

/** How the paper's rule invents these costs. Null where the costs were given. */
export function costRuleInWords({ targets, fee }: Setup): string | null {
  const madeUp = "These costs are made up, by the paper’s rule:";
  if (fee !== undefined) return null;
  if ("top" in targets)
    return `${madeUp} the targets cost about what they all reach together, shared ${SHARES[targets.top.cost]}.`;
  if ("lambda" in targets)
    return `${madeUp} people cost λ on average, shared ${SHARES[targets.lambda.cost]}.`;
  return null;
}

function kindOf(targets: Targets): "table" | "top" | "lambda" | "everyone" {
  if ("table" in targets) return "table";
  return "top" in targets ? "top" : "lambda" in targets ? "lambda" : "everyone";
}

export function TargetFields({ network, setup, overview, onChange }: SetupProps): JSX.Element {
  const { targets } = setup;
  const set = (targets: Targets): void => onChange({ targets });
  const list = ownTable(network, targets) ?? overview?.targets;
  const changes = {
    table: { targets: { table: list ?? [] }, fee: setup.fee },
    // With no limit, the best plan is to pick everyone.
    everyone: { targets: { everyone: {} }, at_most: setup.at_most ?? usualCount(network) },
    top: { targets: usualTop(network) },
    lambda: { targets: { lambda: { lambda: 2, cost: "degree", pick: "ndg" } }, fee: undefined },
  } satisfies Record<string, Partial<Setup>>;
  const rule = costRuleInWords(setup);
  return (
    <>
      <Select
        label="Who can be paid"
        value={kindOf(targets)}
        choices={[
          { value: "table", label: "A list of targets", disabled: !list },
          { value: "everyone", label: "Everyone" },
          { value: "top", label: "The most influential (IMM)" },
          { value: "lambda", label: "Everyone has a price (λ)" },
        ]}
        hint={
          "table" in targets
            ? `${plural(targets.table.length, "target")}. In Explore, click a node to edit.`
            : "everyone" in targets && !setup.fee && "For free, unless you set one fee below."
        }
        onChange={(kind) => onChange(changes[kind])}
      />
      {"top" in targets && (
        <div class="field-pair">
          <NumberField
            label="How many"
            value={targets.top.k}
            whole
            min={1}
            max={network.labels.length}
            onChange={(k) => set({ top: { ...targets.top, k } })}
          />
          {rule && (
            <Select
              label="Costs"
              value={targets.top.cost}
              choices={COST_RULES}
              onChange={(cost) => set({ top: { ...targets.top, cost } })}
            />
          )}
        </div>
      )}
      {"lambda" in targets && (
        <>
          <div class="field-pair">
            <AmountField
              label="Mean cost, λ"
              unit="people"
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
      {rule && <p class="hint">{rule}</p>}
    </>
  );
}
