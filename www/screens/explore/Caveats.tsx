import type { JSX } from "preact";
import type { Contestant } from "../../../package/bindings/types";
import { Note } from "../../design/blocks";
import type { Trace } from "../../parts/player/trace";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";

/** What the engine would have a viewer of these contestants know. */
export function Caveats(props: { trace: Trace; contestants: Contestant[] }): JSX.Element {
  const { network, setup } = props.trace;
  const { value } = useAnswer(
    (signal) => engine.ask("vet", { network, setup, policies: props.contestants }, { signal }),
    [network, setup, props.contestants.join()],
  );
  return (
    <div class="caveats">
      {value?.notices.map((notice) => (
        <Note key={notice} tone="warning">
          <p>{notice}</p>
        </Note>
      ))}
    </div>
  );
}
