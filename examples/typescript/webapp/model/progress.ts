/** How many pages "Read on" gets through. */
const SITTING = 50;

export function afterSitting(read: number, pages: number): number {
  return Math.min(read + SITTING, pages);
}

export function describe(read: number, pages: number): string {
  if (read === 0) {
    return "Not begun";
  }
  if (read < pages) {
    return `${pages - read} pages left`;
  }
  return "Finished";
}
