import type { ComponentType } from "preact";
import { HOME } from "../state/address";

export interface Route {
  /** The first part of the address after `#/`. */
  path: string;
  title: string;
  load: () => Promise<ComponentType>;
}

/** Every screen, in the top bar's order. */
export const ROUTES: Route[] = [
  {
    path: "learn",
    title: "Learn",
    load: async () => (await import("../screens/learn/Learn")).Learn,
  },
  { path: "play", title: "Game", load: async () => (await import("../screens/play/Play")).Play },
  {
    path: HOME,
    title: "Explore",
    load: async () => (await import("../screens/explore/Explore")).Explore,
  },
  {
    path: "compare",
    title: "Compare",
    load: async () => (await import("../screens/compare/Compare")).Compare,
  },
  {
    path: "campaign",
    title: "Campaign",
    load: async () => (await import("../screens/campaign/Campaign")).Campaign,
  },
];
