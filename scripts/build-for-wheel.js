// Called by wheel_hook.py, with the interpreter that is building the wheel.

import { buildPage } from "./build.js";
import { installNodePackages } from "./install.js";

await installNodePackages();
await buildPage(process.argv[2]);
