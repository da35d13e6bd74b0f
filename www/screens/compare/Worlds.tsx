import type { JSX } from "preact";
import type { CompareFindings, Policy } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatNumber } from "../../design/format";
import { navigate } from "../../state/address";
import { visitedPolicies } from "../../state/comparing";
import { POLICIES } from "../../state/policies";
import { openWorld, scenario } from "../../state/scenario";

/** Opens a world in Explore, with `policy` beside its chief rival. */
export function visit(
  { comparison, adaptivity }: CompareFindings,
  world: number,
  policy?: Policy,
): void {
  const policies = comparison.results.map((result) => result.policy);
  const pair = adaptivity
    ? [adaptivity.difference.policy, adaptivity.difference.against]
    : policies;
  const first = policy ?? pair[0];
  if (scenario.value) visitedPolicies.set(scenario.value.network, policies.join());
  openWorld(world, first, pair.find((other) => other !== first) ?? null);
  navigate("explore");
}

/** Every profit in every world. */
export function Worlds({ findings }: { findings: CompareFindings }): JSX.Element {
  const { results } = findings.comparison;
  return (
    <DataTable
      caption={`${findings.counts_people ? "People reached" : "Profit"} in each world`}
      columns={["World", ...results.map(({ policy }) => POLICIES[policy].name)]}
      items={results[0].profits}
      cells={(_, world) => [
        <Button key="open" kind="quiet" icon="play" onClick={() => visit(findings, world)}>
          World {world}
        </Button>,
        ...results.map(({ profits }) => formatNumber(profits[world])),
      ]}
    />
  );
}
