import type { Watch } from "../../problem/watch";
import type { Reading } from "../../table/types";

/** The table that the pane has understood. */
export type Table = {
  /** Stays the same object until the table changes. */
  reading: Reading;
  /** Reads the cells again. Call it before writing anything. */
  fresh(watch: Watch): Promise<Reading>;
};
