import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FRIENDS } from "../support/files";
import { expect, test } from "../support/page";
import { checkout, folderOutside, shell, targetFolder } from "../support/processes";

const outside = folderOutside();
// A debug build in a folder that lasts installs the same files in a fraction of the time.
const build = ["--target-dir", join(targetFolder, "install")];
const sources = {
  "the path": ["--path", join(checkout, "crate/cli")],
  "a git URL": ["--git", String(pathToFileURL(checkout)), "seedwise-cli"],
};

for (const [name, source] of Object.entries(sources)) {
  test(`cargo installs the command line from ${name}`, () => {
    const root = join(outside.path, name);
    // Cargo would take the other test's build of the project for this one's.
    shell(checkout, "cargo", ["clean", ...build, "-p", "seedwise", "-p", "seedwise-cli"]);
    shell(outside.path, "cargo", [
      "install",
      "--locked",
      "--debug",
      ...build,
      "--root",
      root,
      ...source,
    ]);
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
  shell(outside.path, "cargo", flags);
  expect(shell(outside.path, "cargo", [...flags, "--list"]).split("\n")).toEqual(
    expect.arrayContaining(["LICENSE", "README.md", "src/lib.rs"]),
  );
});
