package io.github.opa4j.reports.spi;

import io.github.opa4j.JournalEntry;
import io.github.opa4j.spi.StepRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** A test that another framework has run, such as QUnit in a page, for a {@code ForeignRun}. */
public final class FinishedTest {
  /** A row of the report's section with that name. */
  public record Row(String section, Instant time, Map<String, String> members) {}

  private final Builder told;
  private final @Nullable Throwable error;
  private final byte @Nullable [] screenshot;

  private FinishedTest(Builder told, @Nullable Throwable error, byte @Nullable [] screenshot) {
    this.told = told;
    this.error = error;
    this.screenshot = screenshot;
  }

  /** Begins to describe one. Its ID must be the same in every run. */
  public static Builder named(String id, String suite, String name) {
    return new Builder(id, suite, name);
  }

  /** Returns what tells it from the run's other tests. */
  public String id() {
    return told.id;
  }

  /** Returns the name of its group. */
  public String suite() {
    return told.suite;
  }

  /** Returns its name in that group. */
  public String name() {
    return told.name;
  }

  /** Returns when it began. */
  public Instant start() {
    return told.start;
  }

  /** Returns when it ended. */
  public Instant end() {
    return told.end;
  }

  /** Returns what it did or asserted. */
  public List<StepRecord> steps() {
    return told.steps;
  }

  /** Returns its page's errors, its doubts and the remarks on it. */
  public List<Row> rows() {
    return List.copyOf(told.rows);
  }

  /** Returns why it has failed or was skipped. */
  public Optional<Throwable> error() {
    return Optional.ofNullable(error);
  }

  /** Says whether it counts as neither passed nor failed. */
  public boolean isSkipped() {
    return error instanceof TestAbortedException;
  }

  /** Returns a PNG of the page as it failed. */
  public Optional<byte[]> screenshot() {
    return Optional.ofNullable(screenshot).map(byte[]::clone);
  }

  /** Gathers the facts of one test, and ends with its verdict. */
  public static final class Builder {
    private final String id;
    private final String suite;
    private final String name;
    private final List<Row> rows = new ArrayList<>();
    private Instant start = Instant.now();
    private Instant end = start;
    private List<StepRecord> steps = List.of();

    private Builder(String id, String suite, String name) {
      this.id = id;
      this.suite = suite;
      this.name = name;
    }

    /** Sets its time, which is otherwise this moment. */
    public Builder during(Instant start, Instant end) {
      this.start = start;
      this.end = end;
      return this;
    }

    /** Sets what it did or asserted. */
    public Builder steps(List<StepRecord> steps) {
      this.steps = List.copyOf(steps);
      return this;
    }

    /** Adds an entry to its page's journal. */
    public Builder pageEvent(Instant time, JournalEntry.Kind kind, String text) {
      String word = kind.name().toLowerCase(Locale.ROOT);
      rows.add(new Row("journal", time, Map.of("kind", word, "text", text, "detail", "")));
      return this;
    }

    /** Adds a reason to think that it tests less than it seems to. */
    public Builder doubt(String kind, String text) {
      rows.add(new Row("doubts", end, Map.of("kind", kind, "text", text, "step", "")));
      return this;
    }

    /** Attaches a text. */
    public Builder remark(String title, String text) {
      rows.add(new Row(
          "attachments", end, Map.of("name", title, "mediaType", "text/plain", "text", text)));
      return this;
    }

    /** Ends the description. */
    public FinishedTest passed() {
      return new FinishedTest(this, null, null);
    }

    /** Ends the description. */
    public FinishedTest skipped(String reason) {
      return new FinishedTest(this, new TestAbortedException(reason), null);
    }

    /** Ends the description. */
    public FinishedTest failed(Throwable error, byte @Nullable [] screenshot) {
      return new FinishedTest(this, error, screenshot);
    }
  }
}
