import type { ComponentType } from "preact";
import type { Boards } from "../../parts/lesson/boards";
import { GrowOneSet, SampleARear, SettleTheEstimate } from "./lessons/backwards";
import { BestTwo } from "./lessons/bestTwo";
import { FrontAndRear, PredictDecisions } from "./lessons/doubleGreedy";
import { Learning, Trusting } from "./lessons/flops";
import { FriendsAddUp } from "./lessons/friendsAddUp";
import { BreakTheFloor, PerfectPlayer } from "./lessons/howGood";
import { AdditiveError, HybridError } from "./lessons/howSure";
import { OnAverage, OneWorld } from "./lessons/lookFirst";
import { NearMiss } from "./lessons/nearMiss";
import { FindTheBestSet, PayEveryone } from "./lessons/profit";
import { TightCluster } from "./lessons/tightCluster";
import { TippingPoint } from "./lessons/tippingPoint";
import { TooCloseToCall } from "./lessons/tooClose";
import { TheTrap, TheWayOut } from "./lessons/trap";
import { TwoTeams } from "./lessons/twoTeams";
import { OneCascade, ThousandCascades } from "./lessons/wordOfMouth";

export interface Lesson {
  title: string;
  teaser: string;
  steps: ComponentType<Boards>[];
}

/** Links and stored progress count lessons and steps from 1, so add new ones only at the ends. */
export const LESSONS: Lesson[] = [
  {
    title: "Word of mouth",
    teaser: "Tell one person. How far does it go?",
    steps: [OneCascade, ThousandCascades, BestTwo],
  },
  { title: "Profit", teaser: "Why more is not better.", steps: [PayEveryone, FindTheBestSet] },
  {
    title: "Look before you pay",
    teaser: "What patience is worth.",
    steps: [OneWorld, OnAverage],
  },
  {
    title: "Double greedy",
    teaser: "An optimist and a pessimist decide together.",
    steps: [FrontAndRear, PredictDecisions, TwoTeams],
  },
  {
    title: "Sampling backwards",
    teaser: "Ask who could have told you.",
    steps: [GrowOneSet, SettleTheEstimate, SampleARear],
  },
  {
    title: "How sure is sure enough",
    teaser: "Turn billions of samples into millions.",
    steps: [AdditiveError, HybridError, TooCloseToCall],
  },
  {
    title: "How good is greedy",
    teaser: "A claim, a trap, and the way out.",
    steps: [PerfectPlayer, TheTrap, BreakTheFloor, TheWayOut],
  },
  {
    title: "Not knowing the odds",
    teaser: "What if word travels worse than you think?",
    steps: [TippingPoint, Trusting, Learning],
  },
  {
    title: "When it takes several friends",
    teaser: "Optional: thresholds, near misses and clubs.",
    steps: [FriendsAddUp, NearMiss, TightCluster],
  },
];

/** A class of 50 minutes leaves these out. */
const OPTIONAL: Lesson["steps"] = [
  BestTwo,
  TwoTeams,
  SampleARear,
  TooCloseToCall,
  BreakTheFloor,
  FriendsAddUp,
  NearMiss,
  TightCluster,
];

export interface Stop {
  /** After `#/learn/`. */
  path: string;
  lesson: Lesson;
  Step: ComponentType<Boards>;
  isOptional: boolean;
}

export const STOPS: Stop[] = LESSONS.flatMap((lesson, number) =>
  lesson.steps.map((Step, place) => ({
    path: `${number + 1}/${place + 1}`,
    lesson,
    Step,
    isOptional: OPTIONAL.includes(Step),
  })),
);

/** The steps that earn a lesson its tick: those that are not optional, or all of an optional lesson. */
export function requiredStopsOf(lesson: Lesson): Stop[] {
  const required = stopsOf(lesson).filter(({ isOptional }) => !isOptional);
  return required.length > 0 ? required : stopsOf(lesson);
}

export function stopsOf(lesson: Lesson): Stop[] {
  return STOPS.filter((stop) => stop.lesson === lesson);
}
