import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../design/Button";
import { embedded } from "../../design/theme";
import { Game } from "../../parts/game/Game";
import type { Boards } from "../../parts/lesson/boards";
import { navigate } from "../../state/address";
import { randomWorld } from "../../state/luck";
import { replaceScenario } from "../../state/scenario";
import { useAnswer } from "../../state/useAnswer";

export function Sandbox({ village }: Boards): JSX.Element | null {
  const first = useAnswer(randomWorld, []).value;
  const [world = first, setWorld] = useState<number>();
  const edit = (): void => {
    replaceScenario(village);
    navigate("explore");
  };
  if (world === undefined) return null;
  return (
    <Game scenario={village} world={world} onNewWorld={setWorld}>
      {/* An embedded page has no navigation to come back by. */}
      {!embedded && (
        <div class="row">
          <Button icon="edit" onClick={edit}>
            Change the village
          </Button>
          <a class="button" href="#/play">
            Play on other networks
          </a>
        </div>
      )}
    </Game>
  );
}
