import { type RefObject, useEffect } from "react";

/** Spread on a control that should take the focus when a control near it disappears. */
export const FOCUS_HOME = { "data-focus-home": "" };

/** Keeps a keyboard user's place when the control that they have just used is removed. */
export function useFocusRescue(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const pane = root.current;
    if (!pane) return undefined;
    let trail: Element[] = [];
    const remember = (event: Event): void => {
      const path = event.composedPath().filter((node) => node instanceof Element);
      trail = event.type === "focusin" ? path.slice(0, path.indexOf(pane) + 1) : [];
    };
    const observer = new MutationObserver(() => {
      const lost = trail.length > 0 && !trail[0].isConnected;
      if (!lost || !document.hasFocus() || document.activeElement !== document.body) return;
      trail
        .filter((ancestor) => ancestor.isConnected)
        .map((ancestor) => ancestor.querySelector<HTMLElement>("[data-focus-home]"))
        .find((home) => home !== null)
        ?.focus();
    });
    observer.observe(pane, { childList: true, subtree: true });
    document.addEventListener("focusin", remember);
    document.addEventListener("pointerdown", remember);
    return (): void => {
      observer.disconnect();
      document.removeEventListener("focusin", remember);
      document.removeEventListener("pointerdown", remember);
    };
  }, [root]);
}
