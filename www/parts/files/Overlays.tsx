import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { address, HOME, navigate } from "../../state/address";
import { dialog } from "../../state/dialog";
import { type DropTaker, dropTaker } from "../../state/shown";
import { openDropped, openText, proposal } from "./open";
import { showReading } from "./showReading";
import "./Overlays.css";

/** The screens that have a set-up panel, where the reading is shown. */
const WORKBENCHES = [HOME, "compare"];

const GRAPHS: DropTaker = {
  what: "a graph or a scenario",
  take: (...files) => {
    if (!WORKBENCHES.includes(address.value.screen)) navigate(HOME);
    void openDropped(...files);
  },
};

function paste({ target, clipboardData }: ClipboardEvent): void {
  const isTyping =
    target instanceof Element && target.closest("input:not([type=file]), textarea, dialog");
  if (isTyping || !clipboardData || !WORKBENCHES.includes(address.value.screen)) return;
  const [file, text] = [clipboardData.files[0], clipboardData.getData("text/plain")];
  // A spreadsheet copies a picture of its cells along with their text.
  if (file && !file.type.startsWith("image/")) void openDropped(...clipboardData.files);
  else if (text.trim()) void openText(text);
}

/** Takes a file that is dropped or pasted anywhere. True while one is held over the page. */
function useDropping(): boolean {
  const [isHeld, setHeld] = useState(false);
  useLayoutEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const hold = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      setHeld(!event.defaultPrevented);
      event.preventDefault();
    };
    const drop = (event: DragEvent): void => {
      setHeld(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0 || event.defaultPrevented) return;
      event.preventDefault();
      (dropTaker.value ?? GRAPHS).take(...files);
    };
    addEventListener("dragover", hold, { signal });
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || setHeld(false), {
      signal,
    });
    addEventListener("drop", drop, { signal });
    document.addEventListener("paste", paste, { signal });
    return () => controller.abort();
  }, []);
  return isHeld;
}

/** What lies over every screen: the open dialog, and the place to drop a file. */
export function FileOverlays(): JSX.Element {
  const asked = proposal.value?.source.bytes;
  useLayoutEffect(() => {
    if (asked) showReading();
  }, [asked]);
  const Content = dialog.value?.Content;
  return (
    <>
      {Content && <Content />}
      {useDropping() && (
        <div class="drop-zone">
          <h2>Drop {(dropTaker.value ?? GRAPHS).what}</h2>
          <p>It is read here, and never leaves your browser.</p>
        </div>
      )}
    </>
  );
}
