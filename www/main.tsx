import { render } from "preact";
import "./design/theme";
import { App } from "./shell/App";
import { showUncaughtErrors } from "./shell/alerts";
import { openFirstExample } from "./store/examples";

showUncaughtErrors();
render(<App />, document.getElementById("app") as HTMLElement);
void openFirstExample();
