import type { JSX } from "preact";
import { type Contestant, isPolicy } from "../../../package/bindings/contestants";
import type { CompareFindings } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatNumber } from "../../design/format";
import { navigate } from "../../state/address";
import { nameOf } from "../../state/policies";
import { openWorld } from "../../state/scenario";

/** Opens a world in Explore, with `policy` beside its chief rival. */
export function visit(
  { comparison, adaptivity }: CompareFindings,
  world: number,
  policy?: Contestant,
): void {
  const policies = comparison.results.map((result) => result.policy);
  const pair = adaptivity
    ? [adaptivity.difference.policy, adaptivity.difference.against]
    : policies;
  const first = policy ?? pair[0];
  const second = pair.find((other) => other !== first);
  if (isPolicy(first)) openWorld(world, first, second && isPolicy(second) ? second : null);
  navigate("explore");
}

/** Every profit in every world. */
export function Worlds({ findings }: { findings: CompareFindings }): JSX.Element {
  const { results } = findings.comparison;
  return (
    <DataTable
      caption={`${findings.counts_people ? "People reached" : "Profit"} in each world`}
      columns={["World", ...results.map(({ policy }) => nameOf(policy))]}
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
