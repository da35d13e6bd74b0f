import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { Branch, PolicyTree as Tree } from "../../../package/bindings/types";
import { formatList, formatNumber, formatPercent, isolate, shorten } from "../../design/format";
import { Swatch } from "../graph/Legend";
import "./PolicyTree.css";

interface Props {
  tree: Tree;
  network: Network;
}

/** A branch may stand for several outcomes, which share only some of those they activate. */
function describe({ activated, missed, reached }: Branch, paid: number, network: Network): string {
  const names = (nodes: number[]): string =>
    formatList(nodes.map((node) => isolate(shorten(network.labels[node], 16))));
  const isOneOutcome = reached - paid - activated.length < 1e-9;
  if (isOneOutcome) return `reaches ${names(activated) || "nobody"}`;
  const facts = [
    activated.length > 0 && `reaches ${names(activated)}`,
    missed.length > 0 && `misses ${names(missed)}`,
  ];
  return facts.filter(Boolean).join(", ") || "otherwise";
}

function Subtree({ tree, network }: Props): JSX.Element {
  if (!tree.seed) return <span class="tree-stop">Stop</span>;
  const { branches, omitted } = tree;
  const round = [tree.seed, ...tree.with];
  const isLast = branches.every(({ next }) => !next.seed) && omitted < 1e-9;
  return (
    <div class="tree-fork">
      <p class="tree-move">
        <Swatch entry="seed" />
        <span>
          <strong>
            Pay {formatList(round.map(({ node }) => isolate(shorten(network.labels[node], 24))))}
          </strong>
          {isLast && ", then stop"}
          <small>expects {formatNumber(tree.profit)}</small>
        </span>
      </p>
      {!isLast && (
        <ul>
          {branches.map((branch, index) => (
            <li key={index}>
              <span class="tree-chance">
                <b>{formatPercent(branch.probability)}</b> {describe(branch, round.length, network)}
              </span>
              <Subtree tree={branch.next} network={network} />
            </li>
          ))}
          {omitted >= 1e-9 && (
            <li>
              <span class="tree-chance">
                <b>{formatPercent(omitted)}</b> rarer outcomes, not drawn
              </span>
            </li>
          )}
        </ul>
      )}
    </div>
  );
}

/** The best adaptive policy's decision tree. As nested lists, it reads aloud in order too. */
export function PolicyTree(props: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="policy-tree" aria-label="The best policy’s decision tree" tabIndex={0}>
      <Subtree {...props} />
    </section>
  );
}
