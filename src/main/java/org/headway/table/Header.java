package org.headway.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headway.units.Dimension;
import org.headway.units.Spellings;
import org.headway.units.Unit;
import org.headway.units.UnreadableException;

/** The head of a column: its name, and whatever it says of the unit. */
public record Header(String text, String unitsRow) {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^(\\[{]*)[)\\]}]\\s*$");
  private static final Pattern SCALED =
      Pattern.compile(
          "^(10\\^3|10³|1000|100|10)(?![\\d^])|[x×*·]\\s*(10\\^3|10³|1000|100|10)(?![\\d^])");
  private static final Pattern OF_SPEED = Pattern.compile("speed|veloc|^vs?\\b|^[sc]og|^stw");
  private static final Pattern OF_FORCE = Pattern.compile("resist|thrust|force|drag|^r_?t?\\b");

  /** For matching: in lower case, with nothing but letters and digits. */
  static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Whether this is the column of just that name, with or without its unit. */
  boolean isNamed(String name) {
    String wanted = plain(name);
    return plain(text).equals(wanted)
        || plain(BRACKETED.matcher(text).replaceFirst("")).equals(wanted)
        || suffixes().stream()
            .anyMatch(
                at -> Spellings.known(suffix(at)) && plain(text.substring(0, at)).equals(wanted));
  }

  public boolean startsWith(String name) {
    return !plain(name).isEmpty() && plain(text).startsWith(plain(name));
  }

  public boolean mentions(String word) {
    return plain(text).contains(plain(word));
  }

  /**
   * The unit that the header gives, if it gives one that is known.
   *
   * @throws UnreadableException if it is a unit of something else
   */
  public Optional<Unit> unit(List<Dimension> dimensions) {
    Optional<Unit> unit =
        stated().isEmpty() ? Optional.empty() : Spellings.find(stated(), dimensions);
    if (unit.isEmpty()
        && !Cells.isMissing(stated())
        && (Spellings.known(stated()) || stated().matches("(?i)tons?"))) {
      unit = Optional.of(Spellings.require(stated(), dimensions));
    }
    if (stated().isEmpty()) {
      unit =
          suffixes().stream()
              .flatMap(at -> Spellings.find(suffix(at), dimensions).stream())
              .findFirst();
    }
    // Knots and kilonewtons differ only in case, so the name must settle it.
    String name = text.toLowerCase(Locale.ROOT);
    boolean ofSpeed = OF_SPEED.matcher(name).find();
    boolean ofForce = OF_FORCE.matcher(name).find();
    if (unit.isPresent()
        && ((unit.get() == Unit.KNOT && ofForce && !ofSpeed)
            || (unit.get() == Unit.KILONEWTON && ofSpeed && !ofForce))) {
      throw new UnreadableException(
          "this column holds a "
              + (ofSpeed ? "speed" : "force")
              + ", but "
              + Spellings.describe(dimensions)
              + " is wanted. Check the order of columns.");
    }
    return unit;
  }

  /** What is in its brackets or its units row. */
  String stated() {
    boolean inRow = !Cells.isMissing(unitsRow);
    Matcher bracketed = BRACKETED.matcher(inRow ? unitsRow : text);
    return (bracketed.find() ? bracketed.group(1) : inRow ? unitsRow : "").strip();
  }

  /** What a coefficient was multiplied by, as in 10KQ or CR x 1000. */
  double scale() {
    Matcher scaled = SCALED.matcher(text + " " + unitsRow);
    if (!scaled.find()) {
      return 1;
    }
    String factor = scaled.group(1) != null ? scaled.group(1) : scaled.group(2);
    return factor.matches("\\d+") ? Double.parseDouble(factor) : 1000;
  }

  /** Where a unit could begin. A single letter after a symbol, as in R_W, is a subscript. */
  private List<Integer> suffixes() {
    return IntStream.range(0, Math.min(text.length(), 200))
        .filter(
            at ->
                at == 0
                    ? text.length() > 1
                    : " _,/".indexOf(text.charAt(at - 1)) >= 0
                        && !(text.charAt(at - 1) == '_' && at <= 3 && at == text.length() - 1))
        .boxed()
        .toList();
  }

  private String suffix(int at) {
    return text.substring(at).replace("_per_", "/").replace('_', '/');
  }
}
