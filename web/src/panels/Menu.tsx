// A button with a native popover that hangs from it.

import { ChevronDown, type LucideIcon } from "lucide-preact";
import type { ComponentChildren, JSX, TargetedMouseEvent } from "preact";
import { useId, useRef } from "preact/hooks";
import { clamp } from "../lists";

interface Props {
  name: string;
  /** Shown on the button in place of the name. */
  text?: string;
  icon: LucideIcon;
  label?: "hidden" | "auto";
  width: number;
  children: ComponentChildren;
}

const EDGE = 8;

export function Menu({
  name,
  text,
  icon: Icon,
  label = "auto",
  width,
  children,
}: Props): JSX.Element {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);

  const place = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    const anchor = button.current?.getBoundingClientRect();
    if (!anchor) return;
    const fitted = Math.min(width, innerWidth - 2 * EDGE);
    Object.assign(currentTarget.style, {
      width: `${fitted}px`,
      left: `${clamp(anchor.left, EDGE, innerWidth - fitted - EDGE)}px`,
      top: `${anchor.bottom + 6}px`,
      maxHeight: `${innerHeight - anchor.bottom - 6 - EDGE}px`,
    });
  };

  // A button in a menu has done its job once pressed; a choice among options keeps it open.
  const closeAfterButton = (event: TargetedMouseEvent<HTMLElement>): void => {
    if ((event.target as Element).closest("button")) event.currentTarget.hidePopover();
  };

  return (
    <>
      <button
        ref={button}
        type="button"
        class={`label-${label}`}
        popovertarget={id}
        title={name}
        aria-label={text ? `${name}: ${text}` : name}
      >
        <Icon aria-hidden="true" />
        {label !== "hidden" && <span>{text ?? name}</span>}
        {label !== "hidden" && <ChevronDown aria-hidden="true" class="chevron" />}
      </button>
      {/* biome-ignore lint/a11y: this only hears clicks on the real buttons inside */}
      <div
        id={id}
        popover="auto"
        class="menu floating"
        onBeforeToggle={place}
        onClick={closeAfterButton}
      >
        {children}
      </div>
    </>
  );
}
