export function wayTo(dial, ui5, mark) {
  return {
    actual: `it is at ${dial.getMark()}`,
    arrived: dial.getMark() === mark,
    next: ["the mark", dial.getDomRef(mark)],
  };
}
