interface Item {
  cents: number;
  free?: boolean;
}

function priceOf(item: Item): number {
  if (item.free) {
    return 0;
  }
  return item.cents / 100;
}
