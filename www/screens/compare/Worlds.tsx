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
  { comparison, adaptivity, ranking }: CompareFindings,
  world: number,
  policy?: Contestant,
): void {
  const policies = comparison.results.map((result) => result.policy);
  const pair = !policies.every(isPolicy)
    ? ranking.map(({ index }) => policies[index])
    : adaptivity
      ? [adaptivity.difference.policy, adaptivity.difference.against]
      : policies;
  const first = policy ?? pair[0];
  openWorld(
    world,
    first,
    pair.find((other) => other !== first),
  );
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
