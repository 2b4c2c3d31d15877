package dev.elmfix.rules.change.growth;

import dev.elmfix.lint.Finding;
import dev.elmfix.lint.Findings;
import dev.elmfix.support.Words;
import dev.elmfix.syntax.Identifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The words of a Change rule's finding. In each, {@code {new}} is the added member, {@code {type}}
 * its type and {@code {where}} the declarations concerned.
 */
public record QuestionTemplate(String message, String explanation, String advice) {
  private static final int MOST_IN_MESSAGE = 3;
  private static final int MOST_IN_DETAILS = 30;

  /** Reports an added member, if any place is concerned. */
  public void ask(
      GrownType growth, Identifier added, List<Finding.Related> concerned, Findings findings) {
    if (concerned.isEmpty()) {
      return;
    }
    List<Finding.Related> places = new ArrayList<>(concerned);
    places.sort(
        Comparator.comparing((Finding.Related related) -> related.place().path())
            .thenComparingInt(related -> related.place().span().start()));
    Set<String> names = new LinkedHashSet<>();
    places.forEach(place -> names.add(place.label()));
    BiFunction<String, Integer, String> fill =
        (text, limit) ->
            text.replace("{new}", "`" + added.text() + "`")
                .replace("{type}", "`" + growth.now().name() + "`")
                .replace("{where}", Words.names(names, limit));
    findings
        .add(growth.now().module(), added, fill.apply(message, MOST_IN_MESSAGE))
        .subject(added.text())
        .details(fill.apply(explanation, MOST_IN_DETAILS), fill.apply(advice, MOST_IN_DETAILS))
        .related(places.subList(0, Math.min(places.size(), MOST_IN_DETAILS)));
  }
}
