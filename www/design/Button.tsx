import type { ComponentChildren, JSX } from "preact";
import { Icon, type IconName } from "./Icon";
import "./Button.css";

interface Props {
  onClick: () => void;
  kind?: "plain" | "primary" | "quiet";
  icon?: IconName;
  /** The name of a button that shows only its icon. */
  label?: string;
  /** Its keyboard shortcut, for the tooltip. */
  shortcut?: string;
  pressed?: boolean;
  disabled?: boolean;
  children?: ComponentChildren;
}

export function Button(props: Props): JSX.Element {
  const { kind = "plain", icon, label, shortcut, disabled, children } = props;
  return (
    <button
      type="button"
      class={`button ${kind}${children ? "" : " icon-only"}`}
      aria-label={label}
      aria-pressed={props.pressed}
      // Unlike `disabled`, this lets the button keep the keyboard's focus.
      aria-disabled={disabled}
      title={[label, shortcut && `(${shortcut})`].filter(Boolean).join(" ") || undefined}
      onClick={() => disabled || props.onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
