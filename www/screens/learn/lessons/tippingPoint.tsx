import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ChartSpec } from "../../../../package/bindings/chartTypes";
import { formatCount, formatNumber, formatTwoDigits } from "../../../design/format";
import { Chart } from "../../../parts/chart/Chart";
import { type Board, type Boards, nodeNamed, withSetup } from "../../../parts/lesson/boards";
import { Slider } from "../../../parts/lesson/controls";
import { TOWN_CHANCE } from "../../../parts/lesson/drawn";
import { LessonGraph } from "../../../parts/lesson/LessonGraph";
import { useLatest, useTaught } from "../../../parts/lesson/questions";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { appearanceAt } from "../../../parts/player/appearance";
import { teach } from "../../../workers/teach";

/** From 0.2 to 2. */
const STRENGTHS = Array.from({ length: 19 }, (_, place) => (place + 2) / 10);
const WORLDS = 500;
/** One in which the cascade on show stays near the average, at every strength. */
const WORLD = 1;
const TELLER = "Eve";

/** How many people the teller reaches on average, at each of the strengths. */
function useCurve(town: Board): number[] | undefined {
  const asked = { seeds: [nodeNamed(town, TELLER)], worlds: WORLDS };
  const meanAt = async (true_strength: number, signal: AbortSignal): Promise<number> =>
    (await teach("cascades", withSetup(town, { true_strength }), asked, { signal })).mean;
  return useLatest((signal) => Promise.all(STRENGTHS.map((one) => meanAt(one, signal))), [])[0];
}

function curveChart(size: number, curve: number[], farthest: number, place: number): ChartSpec {
  const points = curve.map((y, at) => ({ x: STRENGTHS[at], y }));
  return {
    title: "People reached, on average",
    x: { label: "Strength", min: 0, max: STRENGTHS.at(-1) },
    y: { label: "", min: 0, max: size, references: [{ value: size / 2, label: "half the town" }] },
    series: [
      { name: "", mark: "line", points: points.slice(0, farthest + 1) },
      { name: "", mark: "points", points: points.slice(place, place + 1) },
    ],
  };
}

export function TippingPoint({ town }: Boards): JSX.Element {
  const size = town.network.labels.length;
  const [{ place, farthest }, setSlider] = useState({ place: 0, farthest: 0 });
  const strength = STRENGTHS[place];
  const board = useMemo(
    () => ({ ...withSetup(town, { true_strength: strength, world: WORLD }), targets: [] }),
    [town, strength],
  );
  const [steps] = useTaught("pay", board, { seeds: [nodeNamed(town, TELLER)] });
  const appearance = useMemo(
    () => appearanceAt({ ...board, steps: steps ?? [], overview: null }, steps?.length ?? 0),
    [steps],
  );
  const curve = useCurve(town);
  const spec = useMemo(() => curveChart(size, curve ?? [], farthest, place), [curve, place]);
  const reply = (): Reply | null => {
    if (!curve || farthest === 0) return null;
    const tip = curve.findIndex((mean) => mean >= size / 2);
    if (farthest < tip)
      return { tone: "note", text: "So far, the word does not get half way. Slide on." };
    const weaker = STRENGTHS.findLastIndex((one) => one <= STRENGTHS[tip] / 2);
    const at = (stop: number): string =>
      `a strength of ${formatNumber(STRENGTHS[stop])} reaches ${formatCount(curve[stop])}`;
    const text = (
      <>
        On average, {at(weaker)} people, but {at(tip)}. Near this <Term of="tipping point" />, small
        patches join up. A small error in the odds is a large error in the result.
      </>
    );
    return { tone: "done", text };
  };
  const slide = (value: number): void => {
    const next = STRENGTHS.indexOf(value);
    setSlider({ place: next, farthest: Math.max(farthest, next) });
  };
  return (
    <StoryLayout
      title="The tipping point"
      task={`You tell one person, in the middle. Slide up the strength until that reaches half the town, on average.`}
      picture={
        <LessonGraph board={board} appearance={appearance} isCrowded>
          <p class="figure-number">
            Reached in this one world, of {formatCount(size)}
            <b data-testid="reached">{formatCount(steps?.at(-1)?.reached ?? 0)}</b>
          </p>
          <Chart spec={spec} height={12} />
        </LessonGraph>
      }
      controls={
        <Slider
          label="Strength"
          values={STRENGTHS}
          value={strength}
          format={(one) =>
            `${formatNumber(one)}: a chance of ${formatTwoDigits(one * TOWN_CHANCE)}`
          }
          onChange={slide}
        />
      }
      reply={reply()}
      known={["percolation threshold"]}
      formulas={[
        [
          String.raw`p_s(u, v) = \min(1,\ s \cdot p(u, v))`,
          "The strength s multiplies the chance p that u convinces v.",
        ],
      ]}
    >
      <p>So far every arrow came with its chance. In real life, nobody knows those numbers.</p>
      <p>
        In this town you guess that neighbours convince each other with a chance of {TOWN_CHANCE}.
        The truth is your guess times the <Term of="strength" />.
      </p>
    </StoryLayout>
  );
}
