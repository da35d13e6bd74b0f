import { render } from "preact";
import "../design/theme";
import { showUncaughtErrors } from "../state/alerts";
import { openFirstExample } from "../state/examples";
import { App } from "./App";
import { keepForOffline } from "./offline/register";
import { resumeWork } from "./resume";

// index.html takes this away where the page cannot run, and says why.
const app = document.getElementById("app");
if (app) {
  showUncaughtErrors();
  render(<App />, app);
  void resumeWork().then(openFirstExample).then(keepForOffline);
}
