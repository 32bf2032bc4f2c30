package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.error.Budget;
import io.github.opa4j.backend.internal.odata.error.Errors;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Matches a client's regular expressions within the request's budget. */
final class Patterns {
  private final Budget budget;
  private Pattern last = Pattern.compile("");

  Patterns(Budget budget) {
    this.budget = budget;
  }

  boolean finds(String text, String regex) {
    try {
      last = last.pattern().equals(regex) ? last : Pattern.compile(regex);
      return last.matcher(new Metered(text, budget)).find();
    } catch (PatternSyntaxException e) {
      throw badRequest(Errors.quote(regex) + " is not a regular expression: " + e.getDescription());
    } catch (StackOverflowError e) {
      throw badRequest("The regular expression " + Errors.quote(regex) + " recurses too deeply");
    }
  }

  /** Backtracking reads characters again and again, which is the one place to stop it. */
  private record Metered(String text, Budget budget) implements CharSequence {
    @Override
    public char charAt(int index) {
      budget.spend(1);
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
