import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";

const useStyles = makeStyles({
  scroller: {
    position: "relative",
    isolation: "isolate",
    overflow: "auto",
    maxHeight: "max(70vh, 320px)",
  },
  content: { width: "fit-content", minWidth: "100%" },
});

type ScrollerProps = {
  label: string;
  /** A selector for what to bring into view whenever `cue` changes. */
  spot?: string;
  cue?: unknown;
  children: ReactNode;
};

/** Scrolls what is wider than the pane, and takes the focus only when there is something to scroll. */
export function Scroller({ label, spot, cue, children }: ScrollerProps): ReactElement {
  const styles = useStyles();
  const frame = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);

  useEffect(() => {
    const element = frame.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => {
      const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
      setOverflows(scrollWidth > clientWidth || scrollHeight > clientHeight);
    });
    [element, ...element.children].forEach((box) => observer.observe(box));
    return (): void => observer.disconnect();
  }, []);

  useEffect(() => {
    const element = frame.current;
    const target = spot ? element?.querySelector(spot)?.getBoundingClientRect() : undefined;
    if (!element || !target) return;
    // scrollIntoView would move the whole pane too.
    const view = element.getBoundingClientRect();
    const x = target.x + target.width / 2 - view.x - view.width / 2;
    const y = target.y + target.height / 2 - view.y - view.height / 2;
    element.scrollBy(Math.abs(x) > view.width / 4 ? x : 0, Math.abs(y) > view.height / 3 ? y : 0);
  }, [spot, cue]);

  const focusable = overflows && { tabIndex: 0, role: "group", "aria-label": label };
  return (
    <div ref={frame} className={styles.scroller} {...focusable}>
      <div className={styles.content}>{children}</div>
    </div>
  );
}
