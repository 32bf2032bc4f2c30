package io.github.opa4j.backend.internal.odata.query;

import io.github.opa4j.backend.internal.odata.value.Syntax;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A compiled {@code $orderby}. Items that tie keep their order. */
final class Ordering {
  private static final Pattern DIRECTION = Pattern.compile("(?is)(.*\\S)\\s+(asc|desc)");

  /** Up to here, a heap of the best items beats keeping the keys of all. */
  private static final int HEAP_LIMIT = 1000;

  private final Term[] terms;
  private final boolean[] descending;

  private static final class Entry {
    final @Nullable Object[] keys;
    Object item = "";
    int position;

    Entry(int size) {
      keys = new Object[size];
    }
  }

  Ordering(Compiler compiler, String text) {
    List<String> items = Syntax.split(text, ',');
    terms = new Term[items.size()];
    descending = new boolean[items.size()];
    for (int i = 0; i < terms.length; i++) {
      Matcher directed = DIRECTION.matcher(items.get(i));
      boolean explicit = directed.matches();
      Term term = compiler
          .compile(explicit ? directed.group(1) : items.get(i))
          .require(type -> true, "a primitive value", "Sorting");
      terms[i] = Comparisons.ordinal(term, term.type().enumType());
      descending[i] = explicit && directed.group(2).equalsIgnoreCase("desc");
    }
  }

  /** The items at some positions of the sorted list. Only that page is sorted. */
  List<Object> page(List<?> items, int from, int to) {
    List<Entry> entries =
        to <= Math.min(HEAP_LIMIT, items.size() / 8) ? best(items, to) : all(items);
    partitionAt(entries, to);
    partitionAt(entries.subList(0, to), from);
    return entries.subList(from, to).stream()
        .sorted(this::compare)
        .map(entry -> entry.item)
        .toList();
  }

  /** Quickselect: moves the entries that sort before a position in front of it. No two tie. */
  private void partitionAt(List<Entry> entries, int position) {
    SplittableRandom pivots = new SplittableRandom(position);
    int low = 0;
    int high = entries.size();
    while (low < position && position < high) {
      Collections.swap(entries, pivots.nextInt(low, high), high - 1);
      Entry pivot = entries.get(high - 1);
      int smaller = low;
      for (int i = low; i < high - 1; i++) {
        if (compare(entries.get(i), pivot) < 0) {
          Collections.swap(entries, i, smaller++);
        }
      }
      Collections.swap(entries, smaller, high - 1);
      if (smaller < position) {
        low = smaller + 1;
      } else {
        high = smaller;
      }
    }
  }

  private List<Entry> all(List<?> items) {
    List<Entry> entries = new ArrayList<>(items.size());
    for (Object item : items) {
      entries.add(fill(new Entry(terms.length), item, entries.size()));
    }
    return entries;
  }

  private List<Entry> best(List<?> items, int count) {
    PriorityQueue<Entry> worstFirst = new PriorityQueue<>(count + 1, (a, b) -> compare(b, a));
    Entry spare = new Entry(terms.length);
    for (int i = 0; count > 0 && i < items.size(); i++) {
      fill(spare, items.get(i), i);
      if (worstFirst.size() < count) {
        worstFirst.add(spare);
        spare = new Entry(terms.length);
      } else if (compare(spare, worstFirst.element()) < 0) {
        worstFirst.add(spare);
        spare = worstFirst.remove();
      }
    }
    return new ArrayList<>(worstFirst);
  }

  private Entry fill(Entry entry, Object item, int position) {
    for (int i = 0; i < terms.length; i++) {
      entry.keys[i] = terms[i].on(item);
    }
    entry.item = item;
    entry.position = position;
    return entry;
  }

  private int compare(Entry a, Entry b) {
    for (int i = 0; i < terms.length; i++) {
      int order = Values.order(a.keys[i], b.keys[i]);
      if (order != 0) {
        return descending[i] ? -order : order;
      }
    }
    return Integer.compare(a.position, b.position);
  }
}
