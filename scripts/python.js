// Makes the Python package ready for its tests, but for the player, which scripts/player.js builds.

import { buildPythonModule, installPythonPackages } from "./lib/python.js";

installPythonPackages();
buildPythonModule();
