import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { embedded } from "../../design/theme";
import { Game } from "../../parts/game/Game";
import type { Boards } from "../../parts/lesson/boards";
import { navigate } from "../../state/address";
import { replaceScenario } from "../../state/scenario";

export function Sandbox({ village }: Boards): JSX.Element {
  const edit = (): void => {
    replaceScenario(village);
    navigate("explore");
  };
  return (
    <Game scenario={village} base="learn/sandbox">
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
