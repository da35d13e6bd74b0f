import type { JSX } from "preact";
import { type Contestant, isPolicy } from "../../../package/bindings/contestants";
import type { Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { NumberField, Select } from "../../design/fields";
import { formatList, formatName, plural } from "../../design/format";
import { hasLeftPapersWorld, returnToPapersWorld } from "../../state/luck";
import { freshLuck, isThreshold } from "../../state/model";
import { contestantChoices, contestantOf, POLICIES, playing } from "../../state/policies";
import { rival, scenario, setRival } from "../../state/scenario";
import { useEngine } from "../../state/useAnswer";
import { UnfitSets } from "../seeds/SeedSetNotes";
import { LAST_WORLD, type SetupProps } from "./fields";

function summaryOf(contestant: Contestant, { network, setup, overview }: SetupProps): string {
  if (!isPolicy(contestant)) {
    const { seeds = [], rounds } =
      setup.seed_sets?.find(({ name }) => name === setup.seed_set) ?? {};
    const names = formatList(seeds.map((node) => formatName(network.labels[node], 24)));
    const when = rounds ? `in ${plural(rounds.length, "round")}, as recorded` : "all at once";
    return `Pays ${names || "nobody"}, ${when}.`;
  }
  const { evidence, summary } = POLICIES[contestant];
  const isSimulated = evidence === "oracle" && overview?.has_oracle === false;
  const caveat = " This graph is too large for exact values, so each is an estimate.";
  return summary + (isSimulated ? caveat : "");
}

export function PolicyField(props: SetupProps): JSX.Element {
  const { setup, overview, onChange } = props;
  const contestant = contestantOf(setup, overview);
  const choices = contestantChoices(setup);
  return (
    <Select<Contestant | "">
      label="Policy"
      value={contestant ?? ""}
      choices={contestant ? choices : [{ value: "", label: "Automatic" }, ...choices]}
      hint={contestant && summaryOf(contestant, props)}
      onChange={(chosen) => onChange(chosen ? playing(chosen) : { policy: null })}
    />
  );
}

export function RivalField({ setup }: SetupProps): JSX.Element {
  return (
    <Select<Contestant | "">
      label="Side by side with"
      value={rival.value ?? ""}
      choices={[{ value: "", label: "No other policy" }, ...contestantChoices(setup)]}
      onChange={(beside) => setRival(beside || null)}
    />
  );
}

/** Why a seed set that is on show cannot play. */
export function SeedSetFaults({ network, setup, overview }: SetupProps): JSX.Element {
  const shown = [contestantOf(setup, overview), rival.value].flatMap((side) =>
    side && !isPolicy(side) ? side : [],
  );
  const { value } = useEngine("vet", shown.length > 0 && { network, setup, policies: shown });
  const faults = new Set(value?.faults.flatMap((fault) => fault ?? []));
  return <UnfitSets setup={setup} faults={[...faults]} />;
}

function worldInWords(setup: Setup): string {
  if (setup.true_threshold !== undefined)
    return "With one threshold for all, every world is alike.";
  if (isThreshold(setup)) return "A world is one draw of everyone’s threshold.";
  const byHand = setup.forced.length > 0 ? " In this one, some of it is set by hand." : "";
  return `A world is one draw of luck on every edge.${byHand}`;
}

export function WorldFields({ setup, onChange }: SetupProps): JSX.Element {
  const go = (world: number): void => onChange({ world, ...freshLuck(setup) });
  return (
    <div class="world-fields">
      <NumberField label="World" value={setup.world} whole min={0} max={LAST_WORLD} onChange={go} />
      <Button icon="dice" onClick={() => go((setup.world + 1) % (LAST_WORLD + 1))}>
        New world
      </Button>
      <p class="hint">{worldInWords(setup)}</p>
      {scenario.value && hasLeftPapersWorld(scenario.value) && (
        <Button icon="undo" onClick={returnToPapersWorld}>
          The paper’s world
        </Button>
      )}
    </div>
  );
}
