import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { freePort } from "../../scripts/lib/freePort.js";
import { pythonOf, systemPython } from "../../scripts/lib/python.js";
import { button, expect, field, test } from "../support/page";
import { checkout, folderOutside, QUICK_BUILD, shell } from "../support/processes";

// A missing control would otherwise be awaited for as long as a build may take.
test.use({ actionTimeout: 120_000 });

const outside = folderOutside();
const DEBUG = { MATURIN_PEP517_ARGS: "--profile dev" };
const GIT_URL = `git+${pathToFileURL(checkout)}`;
const PROGRAM = `
import seedwise as sw
run = sw.run([("Ana", "Bo")], ["Ana"])
run.save("run.html")
print(run.profit, "<iframe" in run.show()._repr_html_())
`;

/** A new environment, and a PATH that holds git and nothing else. */
function environment(name: string) {
  const folder = join(outside.path, name);
  shell(outside.path, systemPython(), ["-m", "venv", folder]);
  const bare = { PATH: join(folder, "only-git") };
  mkdirSync(bare.PATH);
  symlinkSync(shell(folder, "sh", ["-c", "command -v git"]).trim(), join(bare.PATH, "git"));
  const python = (words: string[], env = {}) => shell(folder, pythonOf(folder), words, env);
  const pip = (words: string[], env = {}) => python(["-m", "pip", ...words], env);
  return { folder, bare, python, pip };
}

test("the wheel needs no Rust or Node, and its homework plays in JupyterLab", async ({ page }) => {
  const { folder, bare, python, pip } = environment("wheel");
  // The wasm stays as it was built, since other tests use it.
  const { SEEDWISE_QUICK: _, ...native } = QUICK_BUILD;
  pip(["wheel", "--no-deps", checkout], { ...native, ...DEBUG });
  const wheel = readdirSync(folder).find((file) => file.endsWith(".whl"));
  expect(wheel).toMatch(/^seedwise-.*-cp310-abi3-/);
  pip(["install", `./${wheel}`], bare);
  expect(python(["-c", PROGRAM], bare)).toBe("2.0 True\n");

  pip(["install", "--no-compile", `./${wheel}[all]`, "jupyterlab==4.7.0"]);
  copyFileSync(join(checkout, "examples/homework.ipynb"), join(folder, "homework.ipynb"));
  const homes = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"];
  const env = {
    ...process.env,
    ...Object.fromEntries(homes.map((name) => [name, join(folder, name)])),
    PATH: join(folder, "bin"),
  };
  // Its offer of news would cover the player.
  mkdirSync(join(folder, "JUPYTER_CONFIG_DIR/labconfig"), { recursive: true });
  writeFileSync(
    join(folder, "JUPYTER_CONFIG_DIR/labconfig/page_config.json"),
    '{ "disabledExtensions": { "@jupyterlab/apputils-extension:announcements": true } }',
  );
  const [port, token] = [await freePort(), crypto.randomUUID()];
  const flags = [
    ...["--no-browser", "--ip=127.0.0.1", `--port=${port}`, `--IdentityProvider.token=${token}`],
    ...["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"],
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ...(process.getuid?.() === 0 ? ["--allow-root"] : []),
  ];
  const options = { cwd: folder, env, stdio: "ignore" as const };
  const server = spawn(pythonOf(folder), ["-m", "jupyterlab", ...flags], options);
  const choose = async (menu: string, item: string) => {
    await page.getByRole("menuitem", { name: menu, exact: true }).click();
    await page.locator(".lm-Menu").getByText(item, { exact: true }).click();
  };
  const play = async () => {
    const frame = page.locator('iframe[title="Seedwise player"]');
    await expect(async () => {
      // JupyterLab draws only the cells near the view, and scrolls past the last.
      await page.locator(".jp-WindowedPanel-outer").evaluate((panel) => panel.scrollTo(0, 1e6));
      await frame.scrollIntoViewIfNeeded({ timeout: 2000 });
    }).toPass({ timeout: 300_000 });
    const player = frame.contentFrame().locator("body");
    await expect(field(player, "Step")).toHaveAttribute("max", /^[1-9]/);
    await button(player, "Play").click();
    await expect(field(player, "Step")).not.toHaveValue("0");
    await button(player, "Jump to end").click();
    await expect(player.getByTestId("race-result")).toContainText("mine");
  };
  try {
    const notebook = `http://127.0.0.1:${port}/lab/tree/homework.ipynb?token=${token}`;
    await expect(() => page.goto(notebook)).toPass({ timeout: 120_000 });
    await expect(page.getByText(/\| Idle/)).toBeVisible({ timeout: 120_000 });
    await choose("Run", "Run All Cells");
    await play();

    await choose("File", "Save Notebook");
    const saved = () => readFileSync(join(folder, "homework.ipynb"), "utf8");
    await expect.poll(() => saved().includes("<iframe")).toBe(true);
    expect(saved().match(/"image\/png": "/g)).toHaveLength(3);
    // With no kernel to be found, the reopened notebook has only its saved outputs.
    await page.route(/\/api\/(kernelspecs|sessions)/, (route) => route.fulfill({ json: [] }));
    await page.reload();
    await button(page.getByRole("dialog"), "No Kernel").click();
    await play();
  } finally {
    server.kill();
    await once(server, "exit");
  }
});

test("the package installs from a git URL, which says what it needs", async ({ page }) => {
  const { folder, bare, python, pip } = environment("from-git");
  expect(() => pip(["install", GIT_URL], bare)).toThrow(/from source needs Rust .* and Node\.js/);
  pip(["install", GIT_URL], { ...QUICK_BUILD, ...DEBUG });
  expect(python(["-c", PROGRAM], bare)).toBe("2.0 True\n");
  await page.goto(String(pathToFileURL(join(folder, "run.html"))));
  await button(page, "Jump to end").click();
  await expect(page.getByTestId("reached")).toContainText("2");
});
