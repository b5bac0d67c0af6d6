import { createRoot } from "react-dom/client";
import { Pane, type PaneProps } from "./pane";

/**
 * Shows the pane in `element`, which should be a landmark such as <main>.
 * Returns the way to change its props later, when the host's theme changes for example.
 */
export function mountPane(
  element: HTMLElement,
  props: PaneProps,
): (changes: Partial<PaneProps>) => void {
  const root = createRoot(element);
  let current = props;
  const update = (changes: Partial<PaneProps>): void => {
    current = { ...current, ...changes };
    root.render(<Pane {...current} />);
  };
  update({});
  return update;
}
