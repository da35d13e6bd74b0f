import { render } from "preact";
import "./design/theme";
import { resumeWork } from "./files/start";
import { keepForOffline } from "./offline/register";
import { App } from "./shell/App";
import { showUncaughtErrors } from "./shell/alerts";
import { openFirstExample } from "./store/examples";

showUncaughtErrors();
render(<App />, document.getElementById("app") as HTMLElement);
void resumeWork().then(openFirstExample).then(keepForOffline);
