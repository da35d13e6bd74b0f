import { expose } from "comlink";
import { layOut } from "./forces";

export type LayoutWorker = typeof layOut;

expose(layOut);
