/** Where a container stands on the way to what a test wants of it. */
interface Progress {
  /** What it shows now, in words. */
  actual: string;
  arrived: boolean;
  /** What a person would press next, and what to call that. */
  next?: [string, Subject];
}
