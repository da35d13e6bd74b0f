import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { AskOptions } from "../../../package/bindings/protocol";
import type { NodeId, Overview, Policy, Review } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatCount, formatList, formatNumber, plural, signed } from "../../design/format";
import { embedded } from "../../design/theme";
import { navigate } from "../../state/address";
import { POLICIES } from "../../state/policies";
import { type OpenScenario, openScenario } from "../../state/scenario";
import { engine } from "../../workers/engine";
import { type Instance, teach } from "../../workers/teach";
import { nameIn } from "../player/narration";

/** NDG sits the game out where its fixed set would take longer to find. */
const PATIENCE_SECONDS = 10;

/** The first rival is the one to beat. */
export async function reviewGame(
  instance: Instance,
  { has_oracle, policy }: Overview,
  seeds: NodeId[],
  options: AskOptions<"teach">,
): Promise<Review> {
  const plan = { ...instance, policies: ["ndg" as const], worlds: 1 };
  const { seconds } = await engine.ask("forecast", plan, { signal: options.signal });
  const fixed = seconds < PATIENCE_SECONDS ? plan.policies : [];
  const rivals: Policy[] = [has_oracle ? "adg" : policy, ...fixed, "ars", "all"];
  return teach("review", instance, { seeds, rivals }, options);
}

function isNil(value: number): boolean {
  return formatNumber(value) === "0";
}

export function verdictOn({ player, rivals: [{ policy, lead }] }: Review): string {
  const { name } = POLICIES[policy];
  const gap = formatNumber(Math.abs(lead.profit));
  const standing = isNil(lead.profit)
    ? `the same as ${name}`
    : `${gap} ${lead.profit > 0 ? "more" : "less"} than ${name}`;
  const opening = `You earned ${formatNumber(player.profit)}, which is ${standing}.`;
  if (isNil(lead.expected) && isNil(lead.luck))
    return `${opening} Your choices were just as good, and just as lucky.`;
  const cause = Math.abs(lead.luck) > Math.abs(lead.expected) ? "luck" : "your choices";
  const moral = isNil(lead.profit) ? "They cancel out." : `So the gap is mostly down to ${cause}.`;
  return `${opening} Against ${name}, your choices were worth ${signed(lead.expected)} and your luck ${signed(lead.luck)}. ${moral}`;
}

interface Props {
  review: Review;
  seeds: NodeId[];
  network: Network;
}

export function Scoreboard({ review, seeds, network }: Props): JSX.Element {
  const { player, rivals, simulations } = review;
  const rows = [
    { name: "You", gloss: "", seeds, result: player },
    ...rivals.map((rival) => ({ ...POLICIES[rival.policy], ...rival })),
  ].sort((a, b) => b.result.profit - a.result.profit);
  const whom = (paid: NodeId[]): string =>
    paid.length > 3
      ? plural(paid.length, "target")
      : formatList(paid.map((node) => nameIn({ network }, node))) || "nobody";
  return (
    <div class="scoreboard stack">
      <DataTable
        caption="Results in this world"
        columns={["Player", "Paid", "Expected", "Luck", "Profit"]}
        items={rows}
        cells={({ name, gloss, seeds, result }) => [
          <span key="name" data-is-player={result === player}>
            <strong>{name}</strong> <span class="hint">{gloss}</span>
          </span>,
          whom(seeds),
          formatNumber(result.expected),
          signed(result.luck),
          <strong key="profit">{formatNumber(result.profit)}</strong>,
        ]}
      />
      <p class="hint">
        “Expected” is what each choice would earn on average, given what was known when it was made
        {simulations > 0 && ` (estimated from ${formatCount(simulations)} cascades each)`}. The rest
        of the profit is luck.
        {!rivals.some(({ policy }) => policy === "ndg") &&
          " NDG sat this game out: it is slow on a network this large."}
      </p>
    </div>
  );
}

/** Opens the policy's run in Explore. An embedded page has no navigation to come back by. */
export function Watch(props: { scenario: OpenScenario; policy: Policy }): JSX.Element | null {
  const { scenario, policy } = props;
  const watch = (): void => {
    openScenario({ ...scenario, setup: { ...scenario.setup, policy } });
    navigate("explore");
  };
  if (embedded) return null;
  return (
    <Button icon="play" onClick={watch}>
      Watch {POLICIES[policy].name} in this world
    </Button>
  );
}
