import { render } from "preact";
import { listenToKeys } from "./commands/keyboard";
import { openFirstNetwork } from "./editor/opening";
import { App } from "./panels/App";
import { keepTime } from "./player/playback";
import { followEdits } from "./player/run";
import { startSolver } from "./solver/client";
import { keepDescriptionFresh } from "./solver/description";

startSolver();
openFirstNetwork(new URL(location.href));
keepDescriptionFresh();
followEdits();
keepTime();
listenToKeys();
render(<App />, document.getElementById("app") ?? document.body);
