import type { ReactElement, ReactNode } from "react";
import { ErrorBoundary } from "react-error-boundary";
import { ErrorNotice } from "./notice";

/** Shows a failure to render in its place, where React would blank the whole pane. */
export function Guard({ children }: { children: ReactNode }): ReactElement {
  return <ErrorBoundary FallbackComponent={ErrorNotice}>{children}</ErrorBoundary>;
}
