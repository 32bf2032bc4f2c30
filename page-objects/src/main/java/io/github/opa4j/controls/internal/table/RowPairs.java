package io.github.opa4j.controls.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Pairs expected rows with actual ones. No row is used twice, so two alike need two. */
public final class RowPairs {
  private final boolean[][] fits;
  private final int actual;

  public RowPairs(int expected, int actual, BiPredicate<Integer, Integer> fit) {
    this.actual = actual;
    this.fits = new boolean[expected][actual];
    for (int e = 0; e < expected; e++) {
      for (int a = 0; a < actual; a++) {
        fits[e][a] = fit.test(e, a);
      }
    }
  }

  /** Returns as many pairs as there can be, as the expected row for each actual one. */
  public Map<Integer, Integer> inAnyOrder() {
    Map<Integer, Integer> pairs = new HashMap<>();
    for (int e = 0; e < fits.length; e++) {
      place(e, pairs, new HashSet<>());
    }
    return pairs;
  }

  /** An expected row that fits several gives way to one that fits only this. */
  private boolean place(int expected, Map<Integer, Integer> pairs, Set<Integer> tried) {
    for (int a = 0; a < actual; a++) {
      if (fits[expected][a] && tried.add(a)) {
        Integer holder = pairs.get(a);
        if (holder == null || place(holder, pairs, tried)) {
          pairs.put(a, expected);
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the pairs of a longest common subsequence, in the same form. */
  Map<Integer, Integer> inOrder() {
    int[][] longest = new int[fits.length + 1][actual + 1];
    for (int e = fits.length - 1; e >= 0; e--) {
      for (int a = actual - 1; a >= 0; a--) {
        longest[e][a] =
            fits[e][a] ? longest[e + 1][a + 1] + 1 : Math.max(longest[e + 1][a], longest[e][a + 1]);
      }
    }
    Map<Integer, Integer> pairs = new HashMap<>();
    int e = 0;
    int a = 0;
    while (e < fits.length && a < actual) {
      if (fits[e][a]) {
        pairs.put(a++, e++);
      } else if (longest[e + 1][a] >= longest[e][a + 1]) {
        e++;
      } else {
        a++;
      }
    }
    return pairs;
  }
}
