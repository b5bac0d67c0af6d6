/** Lets a person follow and stop a long job. A stopped job rejects with the signal's reason. */
export type Watch = {
  signal?: AbortSignal;
  /** Called with the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
};
