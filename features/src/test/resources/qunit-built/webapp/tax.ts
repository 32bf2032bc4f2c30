type Rate = number;

function taxOf(price: number, rate: Rate): number {
  return price * rate;
}
