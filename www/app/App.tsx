import type { ComponentType, JSX } from "preact";
import { useEffect, useErrorBoundary, useRef, useState } from "preact/hooks";
import { Button } from "../design/Button";
import { Note } from "../design/blocks";
import { embedded } from "../design/theme";
import { FileOverlays } from "../parts/files/Overlays";
import { address, HOME } from "../state/address";
import { alerts, dismiss, messageOf } from "../state/alerts";
import { ROUTES, type Route } from "./routes";
import { TopBar } from "./TopBar";
import "./App.css";

function Screen({ route }: { route: Route }): JSX.Element | null {
  const [loaded, setLoaded] = useState<{ Component?: ComponentType; error?: unknown }>({});
  const [crash, retry] = useErrorBoundary();
  useEffect(() => {
    document.title = `${route.title} · Seedwise`;
    route.load().then(
      (Component) => setLoaded({ Component }),
      (error) => setLoaded({ error }),
    );
  }, [route]);
  const failure = crash ?? loaded.error;
  if (!failure) return loaded.Component ? <loaded.Component /> : null;
  return (
    <div class="dead-end stack">
      <h1>This screen could not be shown</h1>
      <Note tone="error">
        <p>{messageOf(failure)}</p>
        <Button onClick={crash ? retry : () => location.reload()}>Try again</Button>
      </Note>
    </div>
  );
}

export function App(): JSX.Element {
  const main = useRef<HTMLElement>(null);
  const route = ROUTES.find(({ path }) => path === address.value.screen);
  return (
    <>
      {!embedded && (
        <>
          <button type="button" class="skip-link button" onClick={() => main.current?.focus()}>
            Skip to the content
          </button>
          <TopBar />
        </>
      )}
      <main ref={main} tabIndex={-1}>
        {route ? (
          <Screen key={route.path} route={route} />
        ) : (
          <div class="dead-end stack">
            <h1>There is no such screen</h1>
            <a href={`#/${HOME}`}>Go to Explore</a>
          </div>
        )}
      </main>
      <FileOverlays />
      <div class="alerts stack">
        {alerts.value.map((message) => (
          <Note key={message} tone="error">
            <p>{message}</p>
            <Button kind="quiet" icon="close" label="Dismiss" onClick={() => dismiss(message)} />
          </Note>
        ))}
      </div>
    </>
  );
}
