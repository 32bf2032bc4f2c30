package io.github.opa4j.internal.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Numbers the pixels of an area row by row. */
record Grid(int width, int height) {
  int x(int index) {
    return index % width;
  }

  int y(int index) {
    return index / width;
  }

  /** Takes from {@code open} a pixel and all that hang together with it, across gaps below the reach. */
  void flood(BitSet open, int start, int reach, IntConsumer found) {
    Stack stack = new Stack();
    open.clear(start);
    stack.push(start);
    while (stack.size > 0) {
      int index = stack.items[--stack.size];
      found.accept(index);
      int left = Math.max(0, x(index) - reach);
      int right = Math.min(width - 1, x(index) + reach);
      for (int y = Math.max(0, y(index) - reach);
          y <= Math.min(height - 1, y(index) + reach);
          y++) {
        for (int near = y * width + left; near <= y * width + right; near++) {
          if (open.get(near)) {
            open.clear(near);
            stack.push(near);
          }
        }
      }
    }
  }

  BitSet where(IntPredicate test) {
    BitSet found = new BitSet(width * height);
    for (int index = 0; index < width * height; index++) {
      if (test.test(index)) {
        found.set(index);
      }
    }
    return found;
  }

  /** A million boxed numbers would be slow. */
  private static final class Stack {
    int[] items = new int[64];
    int size;

    void push(int item) {
      if (size == items.length) {
        items = Arrays.copyOf(items, size * 2);
      }
      items[size++] = item;
    }
  }
}
