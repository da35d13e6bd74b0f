import type { ComponentType, JSX } from "preact";
import type { SeedSet, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold } from "../../design/blocks";
import { formatList, isolate, people } from "../../design/format";
import { showError } from "../../state/alerts";
import { showDialog } from "../../state/dialog";
import { removeSeedSets } from "../../state/seedSets";
import { FileButton } from "../files/FileButton";
import { openSeedSets } from "./adding";
import { beginDraft } from "./draft";
import "./Seeds.css";

const LONGEST_SUMMARY = 40;

const loadDialog = async (): Promise<ComponentType> =>
  (await import("./SeedSetDialog")).SeedSetDialog;

/** Opens the dialog on a new set, or on one to change. */
function pickSeeds(isPlayed: boolean, original?: SeedSet): void {
  beginDraft(isPlayed, original);
  showDialog(loadDialog);
}

interface Props {
  setup: Setup;
  /** Whether a set that is added takes the policy's place. */
  isPlayed?: boolean;
}

export function SeedSetButtons({ isPlayed = false }: Pick<Props, "isPlayed">): JSX.Element {
  return (
    <>
      <Button icon="plus" onClick={() => pickSeeds(isPlayed)}>
        Pick your own seeds
      </Button>
      <FileButton
        label="Open files of names"
        multiple
        onPick={(...files) => openSeedSets(files, isPlayed).catch(showError)}
      />
    </>
  );
}

export function SeedSetList({ setup, isPlayed = false }: Props): JSX.Element | null {
  const { seed_sets: sets = [] } = setup;
  if (sets.length === 0) return null;
  const names = formatList(
    sets.map(({ name }) => isolate(name)),
    3,
  );
  return (
    <Fold summary={`Seed sets: ${names.length > LONGEST_SUMMARY ? sets.length : names}`}>
      <ul class="seed-sets" aria-label="Seed sets">
        {sets.map((set) => (
          <li key={set.name}>
            <strong>{isolate(set.name)}</strong>
            <span class="hint">{people(set.seeds.length)}</span>
            <Button
              kind="quiet"
              icon="edit"
              label={`Change ${set.name}`}
              onClick={() => pickSeeds(isPlayed, set)}
            />
            <Button
              kind="quiet"
              icon="close"
              label={`Remove ${set.name}`}
              onClick={() => removeSeedSets([set])}
            />
          </li>
        ))}
      </ul>
      {sets.length > 1 && (
        <div>
          <Button onClick={() => removeSeedSets(sets)}>Remove all {sets.length}</Button>
        </div>
      )}
    </Fold>
  );
}
