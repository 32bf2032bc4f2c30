let calls = 0;

export const shout = (text) => text.toUpperCase();

export default function count() {
  return ++calls;
}
