import { spawn } from "node:child_process";
import { once } from "node:events";
import { freePort } from "../../scripts/lib/freePort.js";
import { type Driver, patiently, type Search } from "./driver";

/** Runs in the page, and gives the element's middle. */
function bringIntoView(element: Element) {
  element.scrollIntoView({ block: "nearest", behavior: "instant" });
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** WebKitGTK through the W3C's WebDriver protocol, on a display of its own. */
export async function startWebKit(): Promise<Driver> {
  const screen = ["-screen", "0", "1440x1000x24", "-nolisten", "tcp"];
  const display = spawn("Xvfb", ["-displayfd", "1", ...screen], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(display.stdout, "data");
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
    GDK_BACKEND: "x11",
    // There is no graphics card to draw on.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const server = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const stop = () => [server, display].map((child) => child.kill());

  const send = async (method: string, path: string, body?: object) => {
    const request = { method, body: body && JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  const open = async () => {
    await patiently(() => send("GET", "status"));
    const { sessionId } = await send("POST", "session", { capabilities: {} });
    return `session/${sessionId}`;
  };
  const session = await open().catch((error) => {
    stop();
    throw error;
  });
  const post = (path: string, body = {}) => send("POST", `${session}/${path}`, body);
  const evaluate = (expression: string) =>
    post("execute/sync", { script: `return ${expression}`, args: [] });
  const find = async (element: Search) => {
    const found = await evaluate(element);
    if (!found) throw new Error(`not on show: ${element}`);
    return found;
  };
  // The driver's own click refuses a node of the drawing.
  const click = async (element: Search) => {
    const actions = [
      { type: "pointerMove", ...(await evaluate(`(${bringIntoView})(${element})`)) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await post("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  };
  const upload = async (input: Search, text: string) =>
    post(`element/${Object.values(await find(input))[0]}/value`, { text });
  await post("window/rect", { width: 1440, height: 950 });
  return {
    goto: (url) => post("url", { url }),
    reload: () => post("refresh"),
    evaluate,
    click: (element) => patiently(() => click(element)),
    upload: (input, path) => patiently(() => upload(input, path)),
    close: () => send("DELETE", session).finally(stop),
  };
}
