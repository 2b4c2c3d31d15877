package dev.elmfix.config.elmreview;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.elmreview.ConfigValue.Call;
import dev.elmfix.config.elmreview.ConfigValue.Closure;
import dev.elmfix.config.elmreview.ConfigValue.Fields;
import dev.elmfix.config.elmreview.ConfigValue.Items;
import dev.elmfix.config.elmreview.ConfigValue.Text;
import dev.elmfix.config.elmreview.ConfigValue.Truth;
import dev.elmfix.config.elmreview.ConfigValue.Unknown;
import dev.elmfix.config.elmreview.ConfigValue.Whole;
import dev.elmfix.config.elmreview.ReviewModules.Source;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Works out the value of a ReviewConfig's {@code config} from its syntax. It follows the modules of
 * the configuration's own project and {@link CoreFunctions}; whatever comes from other packages
 * stays a symbolic call.
 */
final class ConfigEvaluator {
  /** Far more than any configuration needs, and an end to one that calls itself. */
  private static final int MAX_STEPS = 20_000;

  /** For all the paths that filters are asked about, together. */
  private static final int MAX_TOTAL_STEPS = 20_000_000;

  final CoreFunctions core = new CoreFunctions(this);

  private final ReviewModules modules;
  private final Map<String, ConfigValue> topLevel = new HashMap<>();
  private long steps;
  private long limit = MAX_STEPS;

  private record Scope(Source source, Map<String, Supplier<ConfigValue>> locals) {
    Scope inner() {
      return new Scope(source, new HashMap<>(locals));
    }

    Unknown unknown(Node node) {
      return new Unknown(() -> source.quote(node.span()));
    }
  }

  ConfigEvaluator(ReviewModules modules) {
    this.modules = modules;
  }

  Optional<ConfigValue> config() {
    return modules.helperWith(ReviewModules.ROOT, "config").map(root -> defined(root, "config"));
  }

  /** What a filter says about a path. */
  ConfigValue ask(ConfigValue filter, String path) {
    return ask(filter, new Text(path));
  }

  /** What a function says about one file. */
  ConfigValue ask(ConfigValue filter, ConfigValue file) {
    limit = Math.min(steps + MAX_STEPS, MAX_TOTAL_STEPS);
    return apply(filter, file, new Unknown(filter::describe));
  }

  /** Counts some work, and says whether there may be more. */
  boolean spend(long work) {
    steps += work;
    return steps <= limit;
  }

  ConfigValue apply(ConfigValue function, ConfigValue argument, Unknown failure) {
    if (!spend(1)) {
      return failure;
    } else if (function instanceof Closure closure) {
      return closure.body().apply(argument);
    } else if (function instanceof Call call) {
      List<ConfigValue> arguments = new ArrayList<>(call.arguments());
      arguments.add(argument);
      return core.call(new Call(call.module(), call.name(), arguments), failure);
    }
    return failure;
  }

  private ConfigValue defined(Source source, String name) {
    String key = source.name() + "." + name;
    ConfigValue value = topLevel.get(key);
    if (value == null) {
      Declaration.Value definition = requireNonNull(source.values().get(name));
      value = function(definition.parameters(), definition.body(), new Scope(source, Map.of()));
      topLevel.put(key, value);
    }
    return value;
  }

  private ConfigValue function(List<Pattern> parameters, Expr body, Scope scope) {
    if (parameters.isEmpty()) {
      return evaluate(body, scope);
    }
    return new Closure(
        argument -> {
          Scope inner = scope.inner();
          return bind(parameters.get(0), argument, inner) == ConfigPatterns.Match.YES
              ? function(parameters.subList(1, parameters.size()), body, inner)
              : scope.unknown(parameters.get(0));
        });
  }

  private ConfigPatterns.Match bind(Pattern pattern, ConfigValue value, Scope scope) {
    spend(scope.locals().size() / 16);
    return ConfigPatterns.match(
        pattern, value, (name, part) -> scope.locals().put(name, () -> part));
  }

  private ConfigValue evaluate(Expr written, Scope scope) {
    Expr expr = written.bare();
    Unknown failure = scope.unknown(expr);
    if (!spend(1)) {
      return failure;
    } else if (expr instanceof Literal literal) {
      return valueOf(literal).orElse(failure);
    } else if (expr instanceof Expr.ListOf list) {
      return items(list.items(), scope);
    } else if (expr instanceof Expr.Tuple tuple) {
      return items(tuple.items(), scope);
    } else if (expr instanceof Expr.Variable variable) {
      return lookUp(variable.name(), scope);
    } else if (expr instanceof Expr.Constructor constructor) {
      return constructor(constructor.name());
    } else if (expr instanceof Expr.OperatorFunction operator) {
      return new Call("", operator.name().text(), List.of());
    } else if (expr instanceof Expr.Lambda lambda) {
      return function(lambda.parameters(), lambda.body(), scope);
    } else if (expr instanceof Expr.Let let) {
      return evaluate(let.body(), define(let.definitions(), scope));
    } else if (expr instanceof Expr.Call call) {
      ConfigValue result = evaluate(call.function(), scope);
      for (Expr argument : call.arguments()) {
        result = apply(result, evaluate(argument, scope), failure);
      }
      return result;
    } else if (expr instanceof Expr.Binary binary) {
      return operate(binary, scope, failure);
    } else if (expr instanceof Expr.If choice) {
      return evaluate(choice.condition(), scope) instanceof Truth truth
          ? evaluate(truth.value() ? choice.whenTrue() : choice.whenFalse(), scope)
          : failure;
    } else if (expr instanceof Expr.Case choice) {
      return choose(choice, scope, failure);
    } else if (expr instanceof Expr.RecordOf record) {
      return withFields(Map.of(), record.fields(), scope);
    } else if (expr instanceof Expr.Update update) {
      return evaluate(update.base(), scope) instanceof Fields base
          ? withFields(base.fields(), update.fields(), scope)
          : failure;
    } else if (expr instanceof Expr.Access access) {
      return field(evaluate(access.target(), scope), access.field(), failure);
    } else if (expr instanceof Expr.Accessor accessor) {
      return new Closure(record -> field(record, accessor.field(), failure));
    }
    return failure;
  }

  static Optional<ConfigValue> valueOf(Literal literal) {
    if (literal.kind() == Literal.Kind.STRING) {
      return Optional.of(new Text(literal.value()));
    }
    return literal.kind() == Literal.Kind.INT && literal.value().matches("[0-9]{1,9}")
        ? Optional.of(new Whole(Integer.parseInt(literal.value())))
        : Optional.empty();
  }

  private static ConfigValue constructor(Name name) {
    return List.of("True", "False").contains(name.text())
        ? new Truth(name.text().equals("True"))
        : new Call("", name.text(), List.of());
  }

  private Items items(List<Expr> items, Scope scope) {
    List<ConfigValue> values = new ArrayList<>();
    for (Expr item : items) {
      values.add(evaluate(item, scope));
    }
    return new Items(values);
  }

  private ConfigValue lookUp(Name name, Scope scope) {
    if (!name.isQualified()) {
      Supplier<ConfigValue> local = scope.locals().get(name.text());
      if (local != null) {
        return local.get();
      } else if (scope.source().values().containsKey(name.text())) {
        return defined(scope.source(), name.text());
      }
    }
    String home = modules.homeOf(scope.source(), name);
    Optional<Source> helper = modules.helperWith(home, name.text());
    return helper.isPresent()
        ? defined(helper.get(), name.text())
        : new Call(home.equals("Basics") ? "" : home, name.text(), List.of());
  }

  private Scope define(List<LetDefinition> definitions, Scope outer) {
    Scope scope = outer.inner();
    spend(definitions.size());
    for (LetDefinition definition : definitions) {
      for (Identifier name : definition.bindings()) {
        scope.locals().put(name.text(), () -> local(definition, name.text(), scope));
      }
    }
    return scope;
  }

  /** Works out a name of a {@code let} when it is first used. */
  private ConfigValue local(LetDefinition definition, String name, Scope scope) {
    Map<String, ConfigValue> bound = new HashMap<>();
    if (definition instanceof Declaration.Value value) {
      bound.put(name, function(value.parameters(), value.body(), scope));
    } else if (definition instanceof LetDefinition.Destructuring parts) {
      ConfigPatterns.match(parts.pattern(), evaluate(parts.body(), scope), bound::put);
    }
    ConfigValue result = bound.getOrDefault(name, scope.unknown(definition.body()));
    scope.locals().put(name, () -> result);
    return result;
  }

  private ConfigValue operate(Expr.Binary binary, Scope scope, Unknown failure) {
    String operator = binary.operator().text();
    ConfigValue left = evaluate(binary.left(), scope);
    if (left instanceof Truth truth && operator.equals(truth.value() ? "||" : "&&")) {
      return left;
    }
    return core.call(
        new Call("", operator, List.of(left, evaluate(binary.right(), scope))), failure);
  }

  private ConfigValue choose(Expr.Case choice, Scope scope, Unknown failure) {
    ConfigValue subject = evaluate(choice.subject(), scope);
    for (Expr.Branch branch : choice.branches()) {
      Scope inner = scope.inner();
      ConfigPatterns.Match match = bind(branch.pattern(), subject, inner);
      if (match == ConfigPatterns.Match.YES) {
        return evaluate(branch.body(), inner);
      } else if (match == ConfigPatterns.Match.UNKNOWN || !spend(1)) {
        break;
      }
    }
    return failure;
  }

  private Fields withFields(Map<String, ConfigValue> base, List<Expr.Field> fields, Scope scope) {
    Map<String, ConfigValue> values = new HashMap<>(base);
    for (Expr.Field field : fields) {
      values.put(field.name().text(), evaluate(field.value(), scope));
    }
    return new Fields(values);
  }

  private static ConfigValue field(ConfigValue record, Identifier name, Unknown failure) {
    return record instanceof Fields known
        ? known.fields().getOrDefault(name.text(), failure)
        : failure;
  }
}
