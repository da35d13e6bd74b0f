import { render } from "preact";
import "../design/theme";
import { showUncaughtErrors } from "../state/alerts";
import { openFirstExample } from "../state/examples";
import { App } from "./App";
import { keepForOffline } from "./offline/register";
import { resumeWork } from "./resume";

showUncaughtErrors();
render(<App />, document.getElementById("app") as HTMLElement);
void resumeWork().then(openFirstExample).then(keepForOffline);
