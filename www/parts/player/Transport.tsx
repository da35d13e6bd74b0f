import type { JSX } from "preact";
import { Button } from "../../design/Button";
import { Select } from "../../design/fields";
import { formatCount } from "../../design/format";
import { useShortcuts } from "../../design/useShortcuts";
import { type Playback, SPEEDS } from "./usePlayback";
import "./Transport.css";

const SPEED_CHOICES = SPEEDS.map((value) => ({ value, label: `${value}×` }));

/** The buttons, the scrubber and their keys. A screen has room for one. */
export function Transport({ playback }: { playback: Playback }): JSX.Element {
  const { cursor, length, isPlaying, speed, setSpeed, toggle, seek, jumpToEnd } = playback;
  const [start, back, forward] = [0, cursor - 1, cursor + 1].map((to) => () => seek(to));
  const shiftSpeed = (by: number) => () => setSpeed(SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed);
  useShortcuts({
    " ": toggle,
    k: toggle,
    ArrowLeft: back,
    ArrowRight: forward,
    Home: start,
    End: jumpToEnd,
    "[": shiftSpeed(-1),
    "]": shiftSpeed(1),
  });
  return (
    <div class="transport">
      <div class="transport-buttons">
        <Button kind="quiet" icon="start" label="Jump to start" shortcut="Home" onClick={start} />
        <Button kind="quiet" icon="back" label="Step back" shortcut="←" onClick={back} />
        <Button
          kind="primary"
          icon={isPlaying ? "pause" : "play"}
          shortcut="Space"
          onClick={toggle}
        >
          {isPlaying ? "Pause" : "Play"}
        </Button>
        <Button kind="quiet" icon="forward" label="Step forward" shortcut="→" onClick={forward} />
        <Button kind="quiet" icon="end" label="Jump to end" shortcut="End" onClick={jumpToEnd} />
      </div>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`Step ${cursor} of ${length}`}
        min={0}
        max={length}
        value={cursor}
        style={{ "--played": `${(100 * cursor) / Math.max(length, 1)}%` }}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <span class="hint" aria-hidden="true">
        {formatCount(cursor)} / {formatCount(length)}
      </span>
      <Select label="Speed" hideLabel value={speed} choices={SPEED_CHOICES} onChange={setSpeed} />
    </div>
  );
}
