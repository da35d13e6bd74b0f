import type { JSX } from "preact";
import { Select } from "../../design/fields";
import { isolate } from "../../design/format";
import { Game } from "../../parts/game/Game";
import { stepBeforeTheGame, usePaging } from "../../parts/lesson/usePaging";
import { examples, openExample } from "../../state/examples";
import { scenario } from "../../state/scenario";

/** The game on the open scenario. `#/play/7` is world 7, so that a class can share a world. */
export function Play(): JSX.Element | null {
  usePaging({ back: stepBeforeTheGame() });
  const open = scenario.value;
  if (!open) return null;
  const listed = examples.value.map(({ id, title }) => ({ value: id, label: title }));
  const current = listed.find(({ label }) => label === open.title)?.value ?? "";
  const choose = (id: string): void => {
    if (id) void openExample(id);
  };
  return (
    <Game scenario={open} base="play">
      <Select
        label="Network"
        hint={
          <>
            Open your own, or change the targets, in <a href="#/explore">Explore</a>.
          </>
        }
        value={current}
        choices={current ? listed : [{ value: "", label: isolate(open.title) }, ...listed]}
        onChange={choose}
      />
    </Game>
  );
}
