package io.github.opa4j.support.settings;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of several shares of a run. */
public record Shard(int number, int total) {
  private static final Pattern SHAPE = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads {@code 2/5}, and returns nothing for a text that names no share. */
  public static Optional<Shard> parse(String text) {
    Matcher parts = SHAPE.matcher(text);
    return parts.matches()
        ? Optional.of(new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
            .filter(shard -> shard.number >= 1 && shard.number <= shard.total)
        : Optional.empty();
  }

  /** Deals a whole run out in turn, so that the shares are even. */
  public <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(position -> position % total == number - 1)
        .mapToObj(all::get)
        .toList();
  }

  /** Decides by a name alone, for those who never see the whole run. */
  public boolean holds(String name) {
    long hash =
        UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
    return Math.floorMod(hash, total) == number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + total;
  }
}
