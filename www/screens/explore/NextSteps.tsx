import type { JSX } from "preact";
import { Icon } from "../../design/Icon";
import type { Trace } from "../../parts/player/trace";
import { openExample } from "../../state/examples";
import { keepSetupAsItIs } from "./setupShown";
import "./NextSteps.css";

/** The example on which sampling is shown, and its number of people. */
const LARGER = { id: "les-miserables", people: 77 };

function Words({ title, children }: { title: string; children: string }): JSX.Element {
  return (
    <>
      <span>
        {title} <span class="hint">{children}</span>
      </span>
      <Icon name="forward" />
    </>
  );
}

/** Three ways on from a finished run. */
export function NextSteps(props: { trace: Trace; onOpened: () => void }): JSX.Element {
  const { trace, onOpened } = props;
  const watchLarger = async (): Promise<void> => {
    keepSetupAsItIs();
    await openExample(LARGER.id);
    onOpened();
    // On a narrow screen this button lies below the graph.
    scrollTo({ top: 0 });
  };
  return (
    <nav class="next-steps" aria-label="What next">
      <h2>What next?</h2>
      <a class="button" href="#/play">
        <Words title="Take your own turn">Choose whom to pay, and see how you did.</Words>
      </a>
      {trace.network.labels.length < LARGER.people ? (
        <button type="button" class="button" onClick={watchLarger}>
          <Words title="Watch it sample on a larger network">
            With 77 people, it has to estimate.
          </Words>
        </button>
      ) : (
        <a class="button" href="#/compare">
          <Words title="Try many worlds">See which way of choosing does best.</Words>
        </a>
      )}
      <a class="button" href="#/learn/3">
        <Words title="Learn why">A short lesson on looking before you pay.</Words>
      </a>
    </nav>
  );
}
