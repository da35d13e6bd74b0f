// Runs the parts of a job side by side, and keeps what they print apart.

import { spawn } from "node:child_process";
import { root } from "./shell.js";

/**
 * @typedef {object} Part
 * @property {string} name
 * @property {string[][]} commands Each is a program and its arguments. They run until one fails.
 * @property {Part[]} [needs] The parts that must pass first.
 *
 * @typedef {{ verdict: "passed" | "FAILED" | "not run", seconds: number }} Result
 * @typedef {(text: string) => void} Print
 */

/** @param {string[]} command @param {Print} print @returns {Promise<boolean>} */
function succeeds([program, ...args], print) {
  const child = spawn(program, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", print);
  child.on("error", (error) => print(`${error.message}\n`));
  return new Promise((resolve) => {
    child.on("close", (status) => {
      if (status !== 0) print(`\nFailed: ${program} ${args.join(" ")}\n`);
      resolve(status === 0);
    });
  });
}

/** @param {Part} part @param {Print} print @returns {Promise<Result>} */
async function runPart({ commands }, print) {
  const start = Date.now();
  let hasPassed = true;
  for (const command of commands) hasPassed &&= await succeeds(command, print);
  return { verdict: hasPassed ? "passed" : "FAILED", seconds: (Date.now() - start) / 1000 };
}

/** Each part comes after all that it needs. @param {Part[]} parts @returns {Part[]} */
function withNeeds(parts) {
  return [...new Set(parts.flatMap((part) => [...withNeeds(part.needs ?? []), part]))];
}

/** @param {Part} part @param {Result} [result] */
function summary({ name }, { verdict, seconds } = { verdict: "not run", seconds: 0 }) {
  return `${verdict.padEnd(8)}${seconds.toFixed(0).padStart(5)} s  ${name}\n`;
}

/**
 * Runs `wanted` and all that they need, `atOnce` at a time, the earlier ones first. A part's output
 * is held back until it ends, or is the only one running. A failure stops only the parts that need
 * the failed one. Gives whether all passed.
 * @param {Part[]} wanted @param {number} atOnce @param {Print} print
 */
export async function runSideBySide(wanted, atOnce, print) {
  const parts = withNeeds(wanted);
  /** @type {Map<Part, Result>} */
  const results = new Map();
  /** @type {Map<Part, Promise<void>>} */
  const running = new Map();
  /** @type {Part | undefined} */
  let lastShown;

  const hasPassed = (/** @type {Part} */ part) => results.get(part)?.verdict === "passed";
  const isReady = (/** @type {Part} */ part) =>
    !results.has(part) && !running.has(part) && (part.needs ?? []).every(hasPassed);

  /** @param {Part} part */
  async function start(part) {
    let held = "";
    const show = () => {
      if (held === "") return;
      print(lastShown === part ? held : `\n──── ${part.name} ────\n${held}`);
      [held, lastShown] = ["", part];
    };
    print(`started          ${part.name}\n`);
    const result = await runPart(part, (text) => {
      held += text;
      if (running.size === 1) show();
    });
    show();
    print(summary(part, result));
    results.set(part, result);
    running.delete(part);
  }

  for (;;) {
    for (const part of parts.filter(isReady).slice(0, atOnce - running.size))
      running.set(part, start(part));
    if (running.size === 0) break;
    await Promise.race(running.values());
  }
  print(`\n──── Summary ────\n${parts.map((part) => summary(part, results.get(part))).join("")}`);
  return parts.every(hasPassed);
}
