import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec, Series } from "../../../../package/bindings/chartTypes";
import type { Precision } from "../../../../package/bindings/types";
import {
  formatCount,
  formatList,
  formatNumber,
  formatPercent,
  people,
} from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { CostScale } from "../../../parts/decision/CostScale";
import type { Board, Boards } from "../../../parts/lesson/boards";
import { Slider } from "../../../parts/lesson/controls";
import { UnderGraph } from "../../../parts/lesson/LessonGraph";
import { useLatest } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { teach } from "../../../workers/teach";
import { adviceOnMargins, isSettled } from "../replies";
import "./howSure.css";

const CITY = 100_000;
const CANDIDATES = [
  { name: "The singer", spread: 2000, cost: 1500 },
  { name: "The barber", spread: 12, cost: 17 },
];
const ADDITIVE_ERRORS = [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024];
const RELATIVE_ERRORS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5];
const FIRST_TRY = { error: 1024, relative: 0.5 };
const BUDGET = 10_000_000;

const IN_WORDS = new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" });

/** For each relative error, a round at each of the additive errors. */
function useRounds(board: Board, relatives: (number | null)[]): Precision[][] {
  const targets = CANDIDATES.map(({ spread, cost }): [number, number] => [spread, cost]);
  const row = (relative: number | null, signal: AbortSignal): Promise<Precision[]> =>
    Promise.all(
      ADDITIVE_ERRORS.map((additive) =>
        teach("precision", board, { people: CITY, targets, additive, relative }, { signal }),
      ),
    );
  return useLatest((signal) => Promise.all(relatives.map((one) => row(one, signal))), [])[0] ?? [];
}

function undecided({ calls }: Precision): string[] {
  return CANDIDATES.filter((_, place) => calls[place][1] === null).map(({ name }) =>
    name.toLowerCase(),
  );
}

function cheapest(rounds: Precision[]): Precision | undefined {
  return rounds.findLast(isSettled);
}

interface PictureProps {
  round: Precision;
  error: number;
  curves: Record<string, Precision[]>;
  budget?: number;
}

function costChart({ round, error, curves, budget }: PictureProps): ChartSpec {
  const lines = Object.entries(curves).map(
    ([name, rounds]): Series => ({
      name,
      mark: "line",
      points: rounds.map(({ samples }, place) => ({ x: ADDITIVE_ERRORS[place], y: samples })),
    }),
  );
  const here = { x: error, y: round.samples };
  return {
    title: `What a margin costs${budget ? ", and (dashed) the budget" : ""}`,
    x: { label: "Margin in people", log: true },
    y: {
      label: "RR sets",
      log: true,
      references: budget ? [{ value: budget, label: "" }] : [],
    },
    series: [...lines, { name: "Your choice", mark: "points", points: [here], style: 2 }],
  };
}

function Candidates({ round }: { round: Precision }): JSX.Element {
  return (
    <div class="candidates">
      {round.calls.map(([estimate, select], place) => {
        const { name, cost } = CANDIDATES[place];
        const [low, value, high] = [estimate.low, estimate.value, estimate.high].map(formatNumber);
        return (
          <section key={name} class="candidate" data-select={String(select)}>
            <h2>{name}</h2>
            <strong>{select === null ? "Can’t tell" : select ? "Pay" : "Turn down"}</strong>
            <p>
              reaches about {value} people: {low} to {high}
            </p>
            <CostScale
              name="Reach"
              cost={cost}
              widest={2 * cost}
              estimate={estimate}
              isWorthIt={select}
            />
          </section>
        );
      })}
    </div>
  );
}

function Picture(props: PictureProps): JSX.Element {
  const { round } = props;
  const spec = useMemo(() => costChart(props), [round]);
  return (
    <>
      <Candidates round={round} />
      <UnderGraph>
        <p class="figure-number">
          RR sets to draw <b data-testid="samples">{formatCount(round.samples)}</b>
        </p>
        <Chart spec={spec} height={13} />
      </UnderGraph>
    </>
  );
}

function MarginSlider(props: { value: number; onChange: (value: number) => void }): JSX.Element {
  return (
    <Slider
      {...props}
      label="Margin in people"
      values={ADDITIVE_ERRORS}
      format={(error) => `± ${people(error)}`}
    />
  );
}

export function AdditiveError({ village }: Boards): JSX.Element {
  const [error, setError] = useState(FIRST_TRY.error);
  const rounds = useRounds(village, [null]).at(0);
  const round = rounds?.[ADDITIVE_ERRORS.indexOf(error)];
  const reply = (): Reply | null => {
    if (!rounds || !round || error === FIRST_TRY.error) return null;
    const open = undecided(round);
    if (open.length > 0) {
      const text = `For ${formatList(open)}, the cost is still inside the band. Narrow it.`;
      return { tone: "note", text };
    }
    if (round !== cheapest(rounds)) {
      return {
        tone: "again",
        text: "Both are settled, but a wider margin would do, for far fewer sets.",
      };
    }
    const text = (
      <>
        Settled, at a price: {IN_WORDS.format(round.samples)} sets. Halving an{" "}
        <Term of="additive error" /> takes four times as many. That is what slows{" "}
        <Term of="AddATP" /> down.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Give or take"
      task="Narrow the margin until both decisions are clear, and no further."
      picture={
        rounds && round && <Picture round={round} error={error} curves={{ Additive: rounds }} />
      }
      controls={<MarginSlider value={error} onChange={setError} />}
      reply={reply()}
      known={["Hoeffding’s inequality"]}
      formulas={[
        [
          String.raw`\theta = \frac{1}{2\zeta^2} \ln\frac{8}{\delta}`,
          "θ sets give a margin of n·ζ people in a network of n, except with a chance of δ. Here δ = 1/(2n), for two targets.",
        ],
      ]}
    >
      <p>
        A poll is never exact. It gives a band, and the truth is almost surely inside. You can
        decide once the whole band is on one side of the cost.
      </p>
      <p>Imagine a city of {formatCount(CITY)}, and two targets with no friends in common.</p>
    </StoryLayout>
  );
}

export function HybridError({ village }: Boards): JSX.Element {
  const [error, setError] = useState(FIRST_TRY.error);
  const [relative, setRelative] = useState(FIRST_TRY.relative);
  const additive = useRounds(village, [null]).at(0);
  const grid = useRounds(village, RELATIVE_ERRORS);
  const [row, column] = [RELATIVE_ERRORS.indexOf(relative), ADDITIVE_ERRORS.indexOf(error)];
  const hybrid = grid.at(row);
  const round = hybrid?.[column];
  const reply = (): Reply | null => {
    const before = additive && cheapest(additive);
    const isUntouched = error === FIRST_TRY.error && relative === FIRST_TRY.relative;
    if (!round || !before || isUntouched) return null;
    const advice = adviceOnMargins(grid, [row, column], BUDGET);
    const open = undecided(round);
    if (open.length > 0)
      return {
        tone: "note",
        text: `For ${formatList(open)}, the cost is still inside the band. ${advice}`,
      };
    if (round.samples > BUDGET)
      return { tone: "again", text: `Both are settled, but over budget. ${advice}` };
    const text = (
      <>
        The same two decisions, from {IN_WORDS.format(round.samples)} sets instead of{" "}
        {IN_WORDS.format(before.samples)}. This <Term of="hybrid error" /> is the idea behind{" "}
        <Term of="HATP" />, which starts loose and tightens only until it can decide.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Be sloppy where you can"
      task={`Settle both decisions with at most ${IN_WORDS.format(BUDGET)} sets.`}
      picture={
        additive &&
        hybrid &&
        round && (
          <Picture
            round={round}
            error={error}
            curves={{ Additive: additive, Hybrid: hybrid }}
            budget={BUDGET}
          />
        )
      }
      controls={
        <>
          <Slider
            label="Margin in per cent"
            values={RELATIVE_ERRORS}
            value={relative}
            format={(share) => `± ${formatPercent(share)}`}
            onChange={setRelative}
          />
          <MarginSlider value={error} onChange={setError} />
        </>
      }
      reply={reply()}
      known={["HATP"]}
      formulas={[
        [
          String.raw`\theta = \frac{(1 + \varepsilon/3)^2}{2\varepsilon\zeta} \ln\frac{4}{\delta}`,
          "With a relative error ε as well, ζ is no longer squared.",
        ],
      ]}
    >
      <p>
        The billions were all for the barber: an additive error costs its inverse square, and a few
        people in a city is a tiny share.
      </p>
      <p>
        But a poll of something rare wobbles very little. Allow a <Term of="relative error" /> on
        top, and the price is just the inverse.
      </p>
    </StoryLayout>
  );
}
