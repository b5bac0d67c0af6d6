import { type ReactElement, useId, useLayoutEffect, useRef, useState } from "react";
import type { Cell } from "../../problem/types";
import { useTableauStyles } from "./styles";

/** The entering cell is the one corner that holds no quantity. */
type Corner = { x: number; y: number; isEmpty: boolean };

/** The room that an arrow leaves for the quantity at each end. */
const CLEARANCE = { x: 13, y: 11 };

/** @param open The loop is still being traced, and its last corner does not join the first. */
export function LoopArrows({ loop, open }: { loop: Cell[]; open?: boolean }): ReactElement {
  const styles = useTableauStyles();
  const head = useId();
  const canvas = useRef<SVGSVGElement>(null);
  const [corners, setCorners] = useState<Corner[]>([]);

  useLayoutEffect(() => {
    const frame = canvas.current?.parentElement;
    if (!frame) return undefined;
    const measure = (): void =>
      setCorners(loop.flatMap((cell, place) => cornerAt(cell, frame, place === 0)));
    const observer = new ResizeObserver(measure);
    observer.observe(frame);
    measure();
    return (): void => observer.disconnect();
  }, [loop]);

  const legs = corners.map((from, index) => leg(from, corners[(index + 1) % corners.length]));
  return (
    <svg ref={canvas} className={styles.arrows} aria-hidden>
      <marker
        id={head}
        viewBox="0 0 8 8"
        refX="6"
        refY="4"
        markerWidth="4"
        markerHeight="4"
        orient="auto"
      >
        <polygon points="0,0 8,4 0,8" fill="currentColor" />
      </marker>
      {legs.slice(0, open ? -1 : undefined).map((path, index) => (
        <path
          key={index}
          d={path}
          stroke="currentColor"
          strokeWidth="1.75"
          markerEnd={`url(#${head})`}
        />
      ))}
    </svg>
  );
}

function cornerAt(cell: Cell, frame: HTMLElement, isEmpty: boolean): Corner[] {
  const box = frame.querySelector(`[data-cell="${cell}"]`)?.getBoundingClientRect();
  if (!box) return [];
  const origin = frame.getBoundingClientRect();
  return [{ x: box.x + box.width / 2 - origin.x, y: box.y + box.height / 2 - origin.y, isEmpty }];
}

function leg(from: Corner, to: Corner): string {
  const x = Math.sign(Math.round(to.x - from.x)) * CLEARANCE.x;
  const y = Math.sign(Math.round(to.y - from.y)) * CLEARANCE.y;
  const [start, end] = [from, to].map(({ isEmpty }) => (isEmpty ? 0.25 : 1));
  return `M${from.x + x * start} ${from.y + y * start}L${to.x - x * end} ${to.y - y * end}`;
}
