package dev.elmfix.rules.order.sorting;

import static java.util.Objects.requireNonNull;

import dev.elmfix.lint.Option;
import dev.elmfix.project.ModuleInterface;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The orders that the type declarations which a module can see give to records' fields. */
public final class FieldOrders {
  public static final Option GENERIC_LAST =
      Option.flag(
          "sortGenericFieldsLast",
          "Put the fields that an extensible alias is given after its own.");
  public static final Option INNER_UNKNOWN =
      Option.flag(
          "treatSubrecordsAsUnknown", "A record inside a constructor or an alias sets no order.");
  public static final Option INNER_ANYWHERE =
      Option.flag(
          "treatAllSubrecordsAsCanonical",
          "Such a record sets the order of every record with its fields.");
  public static final Option VARIANTS_ANYWHERE =
      Option.flag(
          "treatCustomTypeRecordsAsCanonical", "The same, for records in constructors only.");
  public static final Option CHECK_TYPES =
      Option.flag(
          "typecheckAllRecords", "An alias sets the order only if its fields' types fit too.");

  private final TypedModule module;
  private final Option.Values options;
  private final List<Type.RecordOf> aliases = new ArrayList<>();
  private final List<Type.RecordOf> inAliases = new ArrayList<>();
  private final List<Type.RecordOf> inVariants = new ArrayList<>();
  private final List<ModuleInterface> visible = new ArrayList<>();
  private final Set<Symbol> seen = new HashSet<>();

  public FieldOrders(TypedModule module, Option.Values options) {
    this.module = module;
    this.options = options;
    ResolvedModule resolved = module.resolved();
    visible.add(resolved.module().declared());
    resolved.syntax().imports().forEach(line -> visible.addAll(resolved.targetsOf(line)));
    for (ModuleInterface home : visible) {
      new TreeSet<>(home.types().keySet())
          .forEach(name -> index(new Symbol(Symbol.Kind.TYPE, home.home(), home.name(), name)));
    }
  }

  /** Takes in a type, and those that it mentions. */
  private void index(Symbol type) {
    if (!seen.add(type) || isHidden(type)) {
      return;
    }
    if (module.definitionOf(type) instanceof TypeDefinition.Alias alias) {
      if (alias.body() instanceof Type.RecordOf record) {
        aliases.add(record);
        record.children().forEach(field -> index(field, inAliases));
      } else {
        index(alias.body(), inAliases);
      }
    } else if (type.isOwn()) {
      module
          .variantsOf(type)
          .values()
          .forEach(arguments -> arguments.forEach(argument -> index(argument, inVariants)));
    }
  }

  private void index(Type whole, List<Type.RecordOf> records) {
    whole.walk(
        part -> {
          if (part instanceof Type.RecordOf record) {
            records.add(record);
          } else if (part instanceof Type.Named named) {
            index(named.symbol());
          }
        });
  }

  /**
   * Each way in which a declaration orders a record's fields: none if unknown, several if unclear.
   */
  public Set<List<String>> of(WrittenRecord record) {
    Type type = typeOf(record);
    Optional<Type> declared =
        record
            .declared()
            .filter(known -> known instanceof Type.Named || !options.flag(INNER_UNKNOWN));
    for (Type known :
        List.of(
            declared.orElse(Type.Unknown.TYPE),
            type instanceof Type.Named named && !isHidden(named.symbol())
                ? type
                : Type.Unknown.TYPE)) {
      if (fieldsOf(known).containsAll(record.names())) {
        return Set.of(restrict(fieldsOf(known), record));
      }
    }
    Set<List<String>> orders = among(aliases, record);
    if (orders.isEmpty() && (options.flag(INNER_ANYWHERE) || options.flag(VARIANTS_ANYWHERE))) {
      return among(
          options.flag(INNER_ANYWHERE) ? Lists.concat(inVariants, inAliases) : inVariants, record);
    }
    return orders;
  }

  /**
   * Whether it is written like a record inside a type, which it may reach by ways that are not
   * followed.
   */
  public boolean followsInnerRecord(WrittenRecord record) {
    return !options.flag(INNER_UNKNOWN)
        && among(Lists.concat(inVariants, inAliases), record).contains(record.names());
  }

  /** Whether its type is known well enough to say that no declaration gives it an order. */
  public boolean isKnown(WrittenRecord record) {
    return !typeOf(record).isUnknown();
  }

  /** The users of a package cannot look up the order in an alias that it does not expose. */
  private boolean isHidden(Symbol type) {
    return !type.isOwn()
        && visible.stream()
            .anyMatch(
                home ->
                    home.name().equals(type.module()) && !home.types().containsKey(type.name()));
  }

  private Type typeOf(WrittenRecord record) {
    return record.node() instanceof TypeExpr written
        ? module.resolve(written)
        : module.typeOf(record.node());
  }

  private Set<List<String>> among(List<Type.RecordOf> candidates, WrittenRecord record) {
    if (!(typeOf(record).expanded() instanceof Type.RecordOf type)) {
      return Set.of();
    }
    List<Type.RecordOf> named =
        candidates.stream()
            .filter(
                candidate ->
                    candidate.fields().keySet().containsAll(type.fields().keySet())
                        && (type.base().isPresent()
                            || candidate.fields().size() == type.fields().size()))
            .toList();
    List<Type.RecordOf> fitting =
        named.stream()
            .filter(
                candidate ->
                    type.fields().entrySet().stream()
                        .allMatch(
                            field ->
                                mayBeEqual(
                                    field.getValue(),
                                    requireNonNull(candidate.fields().get(field.getKey())))))
            .toList();
    return (fitting.isEmpty() && !options.flag(CHECK_TYPES) ? named : fitting)
        .stream()
            .map(candidate -> restrict(fieldsOf(candidate), record))
            .collect(Collectors.toSet());
  }

  /** Compares the outermost types only, which is enough to tell most records apart. */
  private static boolean mayBeEqual(Type first, Type second) {
    Type one = first.expanded();
    Type other = second.expanded();
    if (one instanceof Type.Variable
        || other instanceof Type.Variable
        || one.isUnknown()
        || other.isUnknown()) {
      return true;
    }
    return (one instanceof Type.Named named && other instanceof Type.Named twin)
        ? named.symbol().equals(twin.symbol())
        : one.getClass() == other.getClass();
  }

  private List<String> fieldsOf(Type type) {
    if (type instanceof Type.Named named
        && named.definition() instanceof TypeDefinition.Alias alias) {
      if (alias.body() instanceof Type.RecordOf record && record.base().isPresent()) {
        List<String> own = List.copyOf(record.fields().keySet());
        List<String> given = fieldsOf(record.base().get().with(named.bindings()));
        return options.flag(GENERIC_LAST) ? Lists.concat(own, given) : Lists.concat(given, own);
      }
      return fieldsOf(alias.body().with(named.bindings()));
    }
    return type instanceof Type.RecordOf record ? List.copyOf(record.fields().keySet()) : List.of();
  }

  private static List<String> restrict(List<String> order, WrittenRecord record) {
    return order.stream().filter(record.names()::contains).toList();
  }
}
