import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FRIENDS } from "../support/files";
import { expect, test } from "../support/page";
import { checkout, folderOutside, QUICK_BUILD, shell } from "../support/processes";

const outside = folderOutside();
const build = ["--target-dir", QUICK_BUILD.CARGO_TARGET_DIR];
const cargo = (folder: string, ...words: string[]) => shell(folder, "cargo", words, QUICK_BUILD);
const sources = {
  "the path": ["--path", join(checkout, "crate/cli")],
  "a git URL": ["--git", String(pathToFileURL(checkout)), "seedwise-cli"],
};

for (const [name, source] of Object.entries(sources)) {
  test(`cargo installs the command line from ${name}`, () => {
    const root = join(outside.path, name);
    // Cargo would take the other test's build of the project for this one's.
    cargo(checkout, "clean", ...build, "-p", "seedwise", "-p", "seedwise-cli");
    cargo(outside.path, "install", "--locked", "--debug", ...build, "--root", root, ...source);
    writeFileSync(join(root, "friends.csv"), FRIENDS);
    const printed = shell(root, join(root, "bin/seedwise"), ["info", "friends.csv", "--json"]);
    expect(JSON.parse(printed)).toMatchObject({ nodes: 5, arcs: 5 });
  });
}

test("the core crate packages, and builds from its package", () => {
  const flags = [
    "package",
    "--manifest-path",
    join(checkout, "crate/core/Cargo.toml"),
    "--allow-dirty",
    ...build,
  ];
  cargo(outside.path, ...flags);
  expect(cargo(outside.path, ...flags, "--list").split("\n")).toEqual(
    expect.arrayContaining(["LICENSE", "README.md", "src/lib.rs"]),
  );
});
