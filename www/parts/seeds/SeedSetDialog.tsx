import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId, SeedSet, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Note } from "../../design/blocks";
import { toggled, totalCost } from "../../design/collections";
import { TextArea, TextField } from "../../design/fields";
import { formatAmount, formatName, people } from "../../design/format";
import { messageOf } from "../../state/alerts";
import { closeDialog } from "../../state/dialog";
import { type OpenScenario, scenario } from "../../state/scenario";
import { addSeedSets, replaceSeedSet } from "../../state/seedSets";
import { useAnswer, useEngine } from "../../state/useAnswer";
import { useRetained } from "../../state/useRetained";
import { Dialog } from "../files/Dialog";
import type { Appearance, NodeLook } from "../graph/appearance";
import { GraphView } from "../graph/GraphView";
import { useLayout } from "../graph/layout/useLayout";
import { isDrawnWhole } from "../graph/structure";
import { faultsOf, readNames, roomFor, tell } from "./adding";
import { changeDraft, type Draft, draft, dropDraft } from "./draft";
import { UnfitSets } from "./SeedSetNotes";
import "./Seeds.css";

const MOST_PICKS_SHOWN = 60;

interface Props {
  open: OpenScenario;
  picking: Draft;
}

function toggle({ seeds }: Draft, node: NodeId): void {
  changeDraft({ seeds: toggled(seeds, node) });
}

function Picker({ open, picking, targets }: Props & { targets?: Target[] }): JSX.Element {
  const { network, setup } = open;
  const positions = useLayout(network, open.layout)?.positions;
  const appearance = useMemo((): Appearance => {
    const nodes = new Map<NodeId, NodeLook>();
    const marked = "everyone" in setup.targets ? [] : (targets ?? []);
    for (const { node, cost } of marked) nodes.set(node, { role: "target", cost });
    for (const node of setup.active ?? []) nodes.set(node, { role: "aboard" });
    for (const node of picking.seeds) nodes.set(node, { ...nodes.get(node), role: "seed" });
    return { nodes, arcs: [] };
  }, [setup, targets, picking.seeds]);
  return (
    <div class="seed-picker">
      {positions && (
        <GraphView
          network={network}
          positions={positions}
          appearance={appearance}
          probabilities={null}
          onNodeClick={(node) => toggle(picking, node)}
        />
      )}
    </div>
  );
}

function Picks({ picking, targets = [] }: { picking: Draft; targets?: Target[] }): JSX.Element {
  const { network, seeds } = picking;
  const picked = new Set(seeds);
  const cost = totalCost(targets.filter(({ node }) => picked.has(node)));
  return (
    <section class="seed-picks" aria-label="Picked">
      <p class="hint" role="status">
        {seeds.length === 0 ? "Nobody is picked yet" : `${people(seeds.length)} picked`}
        {cost > 0 && `, at a cost of ${formatAmount(cost)}`}.
      </p>
      {seeds.slice(-MOST_PICKS_SHOWN).map((node) => (
        <Button
          key={node}
          icon="close"
          label={`Take out ${network.labels[node]}`}
          onClick={() => toggle(picking, node)}
        >
          {formatName(network.labels[node], 24)}
        </Button>
      ))}
    </section>
  );
}

/** Moves the pasted names among the picks. An unknown name or a repeat refuses them all. */
async function takeNames({ network, seeds, typed }: Draft): Promise<NodeId[]> {
  if (!typed.trim()) return seeds;
  const named = await readNames(typed, network);
  const repeat = named.find((node) => seeds.includes(node));
  if (repeat !== undefined)
    throw new Error(`“${formatName(network.labels[repeat])}” is picked already.`);
  changeDraft({ seeds: [...seeds, ...named], typed: "" });
  return [...seeds, ...named];
}

/** Why a set could not play once it is saved, if it could not. */
async function faultIn(open: OpenScenario, set: SeedSet, signal?: AbortSignal): Promise<string[]> {
  const setup = { ...open.setup, ...(await roomFor(open, [set])).change };
  return (await faultsOf({ ...open, setup }, [set], signal)).flatMap((fault) => fault ?? []);
}

async function save({ open, picking }: Props): Promise<void> {
  const { original, isPlayed } = picking;
  const name = picking.name.trim();
  if (!name) throw new Error("The set needs a name.");
  if (name !== original?.name && open.setup.seed_sets?.some((set) => set.name === name))
    throw new Error("Another set has this name.");
  const seeds = await takeNames(picking);
  if (seeds.length === 0) throw new Error("Pick at least one person.");
  const set = seeds === original?.seeds ? { ...original, name } : { name, seeds };
  // The form shows why, as any pasted names are among its picks by now.
  if ((await faultIn(open, set)).length > 0) return;
  const room = await roomFor(open, [set]);
  if (scenario.value?.network !== open.network) return;
  const change = { ...room.change, ...(isPlayed && { seed_set: name }) };
  if (original) replaceSeedSet(original.name, set, change);
  else addSeedSets([set], change);
  tell([], room.notices);
  closeDialog();
  dropDraft();
}

function Form({ open, picking }: Props): JSX.Element {
  const { network, setup } = open;
  const { seeds, original } = picking;
  const [error, setError] = useState("");
  const attempt = (work: Promise<unknown>): void =>
    void work.then(
      () => setError(""),
      (failure) => setError(messageOf(failure)),
    );
  const targets = useEngine("problem", { network, setup }).value?.targets;
  const set = { name: picking.name.trim() || "This set", seeds };
  const vetted = useAnswer(
    async (signal) => (seeds.length > 0 ? faultIn(open, set, signal) : []),
    [network, setup, seeds, set.name],
  );
  const faults = useRetained(vetted.value, []) ?? [];
  const isDrawn = isDrawnWhole(network);
  return (
    <>
      <div class="seed-form" data-drawn={isDrawn}>
        {isDrawn && <Picker open={open} picking={picking} targets={targets} />}
        <div class="stack">
          <p>
            {isDrawn
              ? "Click people to pick them, or paste their names."
              : "This network is too large to click on, so paste the names."}
          </p>
          <TextField
            label="Name of the set"
            value={picking.name}
            onChange={(name) => changeDraft({ name })}
          />
          <TextArea
            label="Names, one to a line or with commas"
            rows={3}
            value={picking.typed}
            onChange={(typed) => changeDraft({ typed })}
          />
          <Button disabled={!picking.typed.trim()} onClick={() => attempt(takeNames(picking))}>
            Add these names
          </Button>
          {error && <Note tone="error">{error}</Note>}
          <Picks picking={picking} targets={targets} />
          <UnfitSets
            setup={{ ...setup, seed_sets: [...(setup.seed_sets ?? []), set] }}
            faults={faults}
          />
        </div>
      </div>
      <footer class="row">
        <p class="hint">
          {faults.length > 0
            ? "To save it, change the picks, or close this and change the set-up. The picks are kept."
            : original?.rounds && seeds === original.seeds
              ? "This set holds the rounds of a run. Changing its people makes it one round."
              : "All of them are paid at once, before any word spreads."}
        </p>
        <Button
          kind="primary"
          disabled={faults.length > 0}
          onClick={() => attempt(save({ open, picking }))}
        >
          Save the set
        </Button>
      </footer>
    </>
  );
}

export function SeedSetDialog(): JSX.Element | null {
  const [open, picking] = [scenario.value, draft.value];
  if (!open || picking?.network !== open.network) return null;
  return (
    <Dialog title="Your own seeds" kind="widest">
      <Form open={open} picking={picking} />
    </Dialog>
  );
}
