package dev.elmfix.semantic;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** What a module takes from one of its imports that the default imports do not give anyway. */
public final class ImportUse {
  boolean qualifierUsed;
  boolean uncertain;
  final Set<String> values = new TreeSet<>();
  final Set<String> types = new TreeSet<>();

  final Set<String> openedTypes = new TreeSet<>();

  ImportUse() {}

  public boolean isQualifierUsed() {
    return qualifierUsed;
  }

  /** Whether its {@code (..)} may supply names that we cannot see. */
  public boolean isUncertain() {
    return uncertain;
  }

  /** The values and operators used without a qualifier. */
  public Set<String> values() {
    return Collections.unmodifiableSet(values);
  }

  /** The types named without a qualifier, and the record aliases so used as functions. */
  public Set<String> types() {
    return Collections.unmodifiableSet(types);
  }

  /** The custom types whose constructors are used without a qualifier. */
  public Set<String> openedTypes() {
    return Collections.unmodifiableSet(openedTypes);
  }
}
