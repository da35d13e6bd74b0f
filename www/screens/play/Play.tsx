import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Select } from "../../design/fields";
import { isolate } from "../../design/format";
import { Game } from "../../parts/game/Game";
import { played } from "../../parts/game/moves";
import { LAST_WORLD } from "../../parts/setup/fields";
import { address, navigate } from "../../state/address";
import { examples, openExample } from "../../state/examples";
import { randomWorld } from "../../state/luck";
import { scenario } from "../../state/scenario";
import { useAnswer } from "../../state/useAnswer";

/** The game on the open scenario. `#/play/7` is world 7, so that a class can share a world. */
export function Play(): JSX.Element | null {
  const byChance = useAnswer(async () => played.peek()?.world ?? randomWorld(), []).value;
  const [asked = ""] = address.value.parts;
  const world = /^\d+$/.test(asked) && Number(asked) <= LAST_WORLD ? Number(asked) : byChance;
  // With its world in the address, a reload or a shared link gives the same game.
  useLayoutEffect(() => {
    if (world !== undefined && asked !== String(world)) location.replace(`#/play/${world}`);
  }, [asked, world]);
  const open = scenario.value;
  if (!open || world === undefined) return null;
  const listed = examples.value.map(({ id, title }) => ({ value: id, label: title }));
  const current = listed.find(({ label }) => label === open.title)?.value ?? "";
  return (
    <Game scenario={open} world={world} onNewWorld={(next) => navigate(`play/${next}`)}>
      <Select
        label="Network"
        hint={
          <>
            Open your own, or change the targets, in <a href="#/explore">Explore</a>.
          </>
        }
        value={current}
        choices={current ? listed : [{ value: "", label: isolate(open.title) }, ...listed]}
        onChange={(id) => id && openExample(id)}
      />
    </Game>
  );
}
