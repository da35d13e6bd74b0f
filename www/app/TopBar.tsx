import type { JSX } from "preact";
import { Button } from "../design/Button";
import { presenting, theme, togglePresenting, toggleTheme } from "../design/theme";
import { showExportDialog, showShareDialog } from "../parts/export/dialogs";
import { address, HOME } from "../state/address";
import { ROUTES } from "./routes";
import "./TopBar.css";

export function TopBar(): JSX.Element {
  return (
    <header class="top-bar">
      <a class="brand" href={`#/${HOME}`}>
        Seedwise
      </a>
      <nav aria-label="Screens">
        {ROUTES.map(({ path, title }) => (
          <a key={path} href={`#/${path}`} aria-current={path === address.value.screen && "page"}>
            {title}
          </a>
        ))}
      </nav>
      <div class="top-bar-actions">
        <Button kind="quiet" onClick={showShareDialog}>
          Share
        </Button>
        <Button kind="quiet" onClick={showExportDialog}>
          Export
        </Button>
        <span class="wide-screens-only">
          <Button
            kind="quiet"
            icon="present"
            label="Presentation mode"
            pressed={presenting.value}
            onClick={togglePresenting}
          />
        </span>
        <Button
          kind="quiet"
          icon="moon"
          label="Dark theme"
          pressed={theme.value === "dark"}
          onClick={toggleTheme}
        />
      </div>
    </header>
  );
}
