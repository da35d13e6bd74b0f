import type { JSX } from "preact";
import type { Contestant } from "../../../package/bindings/types";
import { Note } from "../../design/blocks";
import type { Trace } from "../../parts/player/trace";
import { useEngine } from "../../state/useAnswer";

/** What the engine would have a viewer of these contestants know. */
export function Caveats(props: { trace: Trace; contestants: Contestant[] }): JSX.Element {
  const { network, setup } = props.trace;
  const { value } = useEngine("vet", { network, setup, policies: props.contestants });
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
