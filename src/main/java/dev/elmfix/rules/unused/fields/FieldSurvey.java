package dev.elmfix.rules.unused.fields;

import dev.elmfix.semantic.Local;
import dev.elmfix.semantic.ResolvedModule;
import dev.elmfix.semantic.Symbol;
import dev.elmfix.support.Lists;
import dev.elmfix.support.Memo;
import dev.elmfix.syntax.Declaration;
import dev.elmfix.syntax.Expr;
import dev.elmfix.syntax.LetDefinition;
import dev.elmfix.syntax.Literal;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Pattern;
import dev.elmfix.syntax.TypeExpr;
import dev.elmfix.types.CoreTypes;
import dev.elmfix.types.Type;
import dev.elmfix.types.TypeDefinition;
import dev.elmfix.types.TypedModule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the {@link FieldFacts} of one module. */
final class FieldSurvey {
  private static final Function<TypedModule, FieldFacts> KEY = FieldSurvey::survey;

  /** The usual names of types that describe how to make a value from input. */
  private static final List<String> DECODERS = List.of("Decoder", "Codec", "SelectionSet");

  private final TypedModule types;
  private final ResolvedModule module;
  private final Shapes shapes = new Shapes();
  private final FieldFacts facts = new FieldFacts();
  private final Feeding feeding;

  /** For each definition that is mentioned, whether its uses say anything about records. */
  private final Map<Symbol, Boolean> matters = new HashMap<>();

  /** Whether the present definition has types. If not, it may read all that it can get hold of. */
  private boolean isInferred;

  private FieldSurvey(TypedModule types) {
    this.types = types;
    module = types.resolved();
    feeding = new Feeding(types, shapes);
  }

  static FieldFacts of(TypedModule module) {
    return module.cached(KEY);
  }

  private static FieldFacts survey(TypedModule types) {
    FieldSurvey survey = new FieldSurvey(types);
    types.resolved().syntax().declarations().forEach(survey::declaration);
    return survey.facts;
  }

  private void declaration(Declaration declaration) {
    if (declaration instanceof Declaration.Value value) {
      topLevel(value);
    } else if (declaration instanceof Declaration.Alias alias) {
      written(alias.type());
    } else if (declaration instanceof Declaration.CustomType custom) {
      custom.variants().forEach(variant -> variant.arguments().forEach(this::written));
    } else if (declaration instanceof Declaration.Port port) {
      written(port.type());
      Type first = types.resolve(port.type()).steps().get(0);
      if (first.expanded() instanceof Type.Arrow toMessage) {
        comesFromOutside(toMessage.parameter(), new HashSet<>());
      } else {
        facts.readWhole.add(first);
      }
    }
  }

  private void topLevel(Declaration.Value value) {
    Optional<List<Type>> shared = types.sharedWithUnknown(value);
    isInferred = shared.isPresent();
    List<Type> outOfSight = shared.orElseGet(() -> List.of(types.typeOf(value)));
    facts.readWhole.addAll(outOfSight);
    if (!outOfSight.isEmpty()
        && outOfSight.stream().anyMatch(type -> !type.variables().isEmpty())) {
      facts.leaking.add(Symbol.of(module.module(), value));
    }
    if (value.name().text().equals("main") && types.typeOf(value).is(CoreTypes.PROGRAM)) {
      comesFromOutside(types.typeOf(value).expanded().children().get(0), new HashSet<>());
    }
    definition(value);
    feeding.enter(value);
    value.body().walk(this::expression);
  }

  private void definition(Declaration.Value value) {
    value.annotation().ifPresent(annotation -> written(annotation.type()));
    value.parameters().forEach(this::pattern);
  }

  private void written(TypeExpr type) {
    type.walk(
        part -> {
          if (part instanceof TypeExpr.RecordOf record) {
            site(
                types.resolve(record),
                record,
                Lists.map(record.fields(), field -> field.name().text()));
          } else if (part instanceof TypeExpr.Named named && isAliasWithRecord(named.name())) {
            named(types.resolve(named));
          }
        });
  }

  private boolean isAliasWithRecord(Name name) {
    Symbol symbol = module.symbol(name).orElse(null);
    return symbol != null
        && types.definitionOf(symbol) instanceof TypeDefinition.Alias alias
        && shapes.hasRecord(alias, symbol.isOwn());
  }

  private void named(Type type) {
    if (!(type instanceof Type.Named use
        && use.definition() instanceof TypeDefinition.Alias alias)) {
      return;
    } else if (!use.symbol().isOwn()) {
      shapes.pairRecords(alias.body(), use, false, this::readByPackage);
      return;
    }
    shapes.pairRecords(alias.body(), use, true, this::link);
    // In `Named { age : Int }`, the argument is a part of the record too.
    if (alias.body().expanded() instanceof Type.RecordOf record
        && record.base().orElse(null) instanceof Type.Variable base) {
      shapes
          .of(use.bindings().getOrDefault(base.name(), base))
          .ifPresent(part -> link(part, shapes.of(use).orElseThrow()));
    }
  }

  private void pattern(Pattern whole) {
    whole.walk(
        pattern -> {
          if (pattern instanceof Pattern.RecordOf record) {
            record.fields().forEach(field -> read(types.typeOf(record), field.text(), null));
          } else if (pattern instanceof Pattern.Constructor constructor) {
            use(constructor.name());
          }
        });
  }

  private void expression(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      use(variable.name());
    } else if (expr instanceof Expr.Access access) {
      read(types.typeOf(access.target()), access.field().text(), access);
    } else if (expr instanceof Expr.Accessor accessor) {
      read(types.typeOf(accessor).steps().get(0), accessor.field().text(), accessor);
    } else if (expr instanceof Expr.RecordOf record) {
      site(types.typeOf(record), record, Lists.map(record.fields(), field -> field.name().text()));
    } else if (expr instanceof Expr.Update update) {
      site(types.typeOf(update), update, Lists.map(update.fields(), field -> field.name().text()));
    } else if (expr instanceof Expr.Constructor constructor) {
      use(constructor.name());
      feeding.siteOf(constructor).ifPresent(facts.sites::add);
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda.parameters().forEach(this::pattern);
    } else if (expr instanceof Expr.Case match) {
      match.branches().forEach(branch -> pattern(branch.pattern()));
    } else if (expr instanceof Expr.Let let) {
      for (LetDefinition definition : let.definitions()) {
        if (definition instanceof Declaration.Value value) {
          definition(value);
        } else {
          pattern(((LetDefinition.Destructuring) definition).pattern());
        }
      }
    } else if (expr instanceof Literal literal && literal.kind() == Literal.Kind.GLSL) {
      facts.readWhole.add(types.typeOf(literal));
    }
  }

  private void read(Type record, String field, @Nullable Expr place) {
    RecordShape shape = shapes.of(record).orElse(null);
    if (shape == null || extendsUnknown(record)) {
      facts.readFromAny.add(field);
    } else {
      facts.reads.add(feeding.read(shape, field, place));
    }
  }

  private static boolean extendsUnknown(Type type) {
    return type instanceof Type.RecordOf record
        && record.base().filter(Type::isUnknown).isPresent();
  }

  /** Where a record's type is unknown, no fix could be sure to reach it. */
  private void site(Type type, Node node, List<String> fields) {
    shapes
        .of(type)
        .ifPresentOrElse(
            shape -> facts.sites.add(new FieldFacts.Site(shape, node, fields)),
            () -> facts.readFromAny.addAll(fields));
  }

  private void use(Name name) {
    Symbol symbol = module.symbol(name).orElse(null);
    if (symbol == null) {
      Optional<Local> local = module.local(name);
      if (local.isEmpty()) {
        // A name that means several things, in projects that share the module, has no type here.
        module.candidates(name).forEach(one -> facts.readWhole.add(types.signatureOf(one)));
      } else if (!types.instantiationOf(name).isEmpty()) {
        shapes.pairRecords(types.typeOf(local.get().name()), types.typeOf(name), true, this::link);
      }
      return;
    }
    if (!isInferred) {
      facts.readWhole.add(types.signatureOf(symbol));
    } else if (Memo.of(matters, symbol, this::matters)) {
      Type signature = types.signatureOf(symbol);
      Type instance = types.typeOf(name);
      shapes.pairRecords(
          signature, instance, symbol.isOwn(), symbol.isOwn() ? this::link : this::readByPackage);
      if (isDecoder(resultOf(signature))
          && resultOf(instance).expanded() instanceof Type.Named decoder) {
        decoder
            .arguments()
            .forEach(made -> shapes.of(resultOf(made)).ifPresent(facts.fromOutside::add));
      }
    }
  }

  private boolean matters(Symbol symbol) {
    Type signature = types.signatureOf(symbol);
    return shapes.hasRecord(signature, symbol.isOwn()) || isDecoder(resultOf(signature));
  }

  private static boolean isDecoder(Type type) {
    if (type.expanded() instanceof Type.Named named) {
      for (String ending : DECODERS) {
        if (named.symbol().name().endsWith(ending)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Type resultOf(Type type) {
    List<Type> steps = type.steps();
    return steps.get(steps.size() - 1);
  }

  private void link(RecordShape part, RecordShape whole) {
    if (!part.equals(whole)) {
      facts.links.add(new FieldFacts.Link(part, whole));
    }
  }

  private void readByPackage(RecordShape named, RecordShape given) {
    named.fields.forEach(field -> facts.reads.add(feeding.read(given, field, null)));
  }

  private void comesFromOutside(Type type, Set<Type> seen) {
    if (seen.add(type)) {
      shapes.of(type).ifPresent(facts.fromOutside::add);
      type.expanded().children().forEach(child -> comesFromOutside(child, seen));
    }
  }
}
