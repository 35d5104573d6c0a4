package org.headway.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.headway.document.Change;
import org.headway.document.Documents;
import org.headway.document.InputException;
import org.headway.document.Node;
import org.headway.document.Place;
import org.headway.notice.RefusalException;
import org.headway.units.Quantity;
import org.headway.units.Unit;

/**
 * The checked values of a group. Reading a key that was left out notes its default as an
 * assumption.
 */
public final class Section {
  private final Group group;
  private final Node.Mapping node;
  private final String path;
  private final Map<String, Object> values;
  private final Reading reading;

  /** Defaults, and the empty sections of groups that were left out, each made once. */
  private final Map<String, Object> implied = new ConcurrentHashMap<>();

  Section(
      Group group, Node.Mapping node, String path, Map<String, Object> values, Reading reading) {
    this.group = group;
    this.node = node;
    this.path = path;
    this.values = values;
    this.reading = reading;
  }

  static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  public Reading reading() {
    return reading;
  }

  public Node.Mapping node() {
    return node;
  }

  public String path(String key) {
    return key.isEmpty() ? path : join(path, key);
  }

  /** Whether the user gave it. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** The keys that the user gave, in order. */
  public List<String> given() {
    return List.copyOf(values.keySet());
  }

  /** The one of these keys that the user gave. */
  public String oneOf(String... keys) {
    return atMostOneOf(keys)
        .orElseThrow(() -> refuse("", "give one of " + String.join(", ", keys) + "."));
  }

  public Optional<String> atMostOneOf(String... keys) {
    List<String> found = Arrays.stream(keys).filter(this::has).toList();
    if (found.size() > 1) {
      throw refuse(found.get(1), "this cannot go with " + found.get(0) + ". Keep one of them.");
    }
    return found.stream().findFirst();
  }

  /** As given, or its default. If it has neither, it is reported as missing. */
  public Object value(String key) {
    Object value = values.get(key);
    if (value != null) {
      return valid(value);
    }
    Key declared = group.key(key);
    if (declared.usual().isEmpty()) {
      throw refuse(key, "missing, and needed here. " + Group.advice(declared));
    }
    reading.assume(path(key), declared.usual());
    return implied.computeIfAbsent(
        key,
        absent ->
            declared
                .type()
                .read(
                    Documents.parse(declared.usual(), Place.option("default")),
                    path(key),
                    new Checker(reading)));
  }

  public Quantity quantity(String key) {
    return (Quantity) value(key);
  }

  public double number(String key) {
    return quantity(key).si();
  }

  /** With a default that the caller works out, and shows in this unit. */
  public double number(String key, double usual, Unit unit, String why) {
    if (has(key)) {
      return number(key);
    }
    reading.assume(path(key), unit.show(usual) + " (" + why + ")");
    return usual;
  }

  public OptionalDouble optional(String key) {
    return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
  }

  public <T> Optional<T> optional(String key, Class<T> kind) {
    return has(key) ? Optional.of(kind.cast(value(key))) : Optional.empty();
  }

  public String text(String key) {
    return (String) value(key);
  }

  public boolean flag(String key) {
    return text(key).equals("true");
  }

  public Columns table(String key) {
    return (Columns) value(key);
  }

  /** Empty if it was left out and has no default. */
  public <T> List<T> list(String key, Class<T> kind) {
    return has(key) || !group.key(key).usual().isEmpty()
        ? ((List<?>) value(key)).stream().map(item -> kind.cast(valid(item))).toList()
        : List.of();
  }

  public double[] numbers(String key) {
    return list(key, Quantity.class).stream().mapToDouble(Quantity::si).toArray();
  }

  /** One that was left out has nothing but defaults. */
  public Section section(String key) {
    if (has(key)) {
      return (Section) value(key);
    }
    return (Section)
        implied.computeIfAbsent(
            key,
            absent ->
                new Section(
                    group.key(key).type() instanceof Group inner ? inner : new Group(),
                    new Node.Mapping(node.place(), Map.of()),
                    path(key),
                    Map.of(),
                    reading));
  }

  /** A variant of some type with nothing but its defaults, as if it stood at this key. */
  public Section variant(String key, Variants type, String name) {
    return type.read(new Node.Scalar(placeOf(key), name), path(key), new Checker(reading));
  }

  public Place placeOf(String key) {
    return node.child(key).orElse(node).place();
  }

  public InputException refuse(String key, String message) {
    return placeOf(key).refuse(path(key), message);
  }

  public void warn(String code, String key, String message) {
    reading.warn(code, path(key) + ": " + message);
  }

  /**
   * Gives a refusal from the model its file and line, looking here and in the files linked from
   * here.
   */
  public InputException locate(RefusalException refusal) {
    List<String> steps = Change.steps(refusal.key());
    if (refusal.key().startsWith("--")) {
      return Place.option(refusal.key()).refuse("", refusal.reason());
    }
    if (!group.has(steps.get(0))) {
      for (Key key : group.keys()) {
        if (key.type() instanceof Linked && values.get(key.name()) instanceof Section linked) {
          return linked.locate(refusal);
        }
      }
    }
    Node nearest = node;
    for (String step : steps) {
      nearest = nearest.child(step).orElse(nearest);
    }
    return nearest
        .place()
        .refuse(group.has(steps.get(0)) ? path(refusal.key()) : refusal.key(), refusal.reason());
  }

  private static Object valid(Object value) {
    if (Checker.INVALID.equals(value)) {
      throw new InputException(List.of());
    }
    return value;
  }
}
