package org.headway.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headway.document.Place;
import org.headway.document.SourceFile;
import org.headway.units.Spellings;
import org.headway.units.UnreadableException;

/** A table file, parted into its headers and its rows of data. */
public final class DataSheet {
  public static final int MOST_MEGABYTES = 10;

  final Place place;
  final List<Cells> rows;

  /** Zero for a workbook. */
  final char separator;

  private final List<Header> headers;
  private final int headerLine;

  public DataSheet(SourceFile file, Optional<String> sheet) {
    place = Place.of(file.path());
    DelimitedText text = Workbook.isOne(file) ? null : new DelimitedText(file.text(), place);
    if (text != null && sheet.isPresent()) {
      throw place.refuse("sheet", "this file is text, and has no sheets. Leave the sheet out.");
    }
    separator = text == null ? 0 : text.separator();
    List<Cells> all =
        (text == null ? Workbook.read(file, sheet) : text.rows(place))
            .stream().filter(row -> row.filled() > 0).toList();
    int first =
        IntStream.range(0, all.size())
            .filter(i -> isData(all.get(i)))
            .findFirst()
            .orElseThrow(
                () ->
                    place.refuse(
                        "",
                        "no rows of numbers were found. Give at least two columns, parted by"
                            + " commas, semicolons, tabs or spaces."));
    int last =
        IntStream.iterate(all.size() - 1, i -> i - 1)
            .filter(i -> isData(all.get(i)) || isMistyped(all.get(i), all.get(first)))
            .findFirst()
            .orElseThrow();
    rows = all.subList(first, last + 1).stream().filter(row -> !row.isComment()).toList();
    boolean numbered =
        IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).at(0).equals(Integer.toString(i + 1)));
    int width = rows.get(0).width();
    List<Cells> above =
        all.subList(Math.max(0, first - 2), first).stream()
            .map(
                row -> {
                  Cells fitted = text == null ? row : text.refit(row, width);
                  return text != null && numbered && fitted.width() != width
                      ? text.refit(row, width - 1)
                      : fitted;
                })
            .filter(
                row ->
                    row.filled() > 1
                        || (row.line() == all.get(first - 1).line() && row.width() > 1))
            .toList();
    headerLine = above.isEmpty() ? 0 : above.get(above.size() - 1).line();
    headers = headers(above, numbered);
    checkWidths();
  }

  /** Empty if the table has none. */
  public List<Header> headers() {
    return headers;
  }

  public int width() {
    return rows.stream().mapToInt(Cells::width).max().orElse(0);
  }

  /** The columns with just this header; or with this name and a unit; or that start with it. */
  public List<Integer> find(String name) {
    return Stream.<Predicate<Header>>of(
            header -> header.text().equalsIgnoreCase(name),
            header -> header.isNamed(name),
            header -> header.startsWith(name))
        .map(
            test ->
                IntStream.range(0, headers.size())
                    .filter(i -> test.test(headers.get(i)))
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The index of the one column that a number from 1, or the start of a header, picks. */
  public int pick(String choice) {
    if (choice.matches("\\d{1,6}")) {
      int number = Integer.parseInt(choice);
      if (number < 1 || number > width()) {
        throw new UnreadableException(
            place + " has no column " + number + ". Give 1 to " + width() + ".");
      }
      return number - 1;
    }
    List<Integer> found = find(choice);
    if (found.size() == 1) {
      return found.get(0);
    }
    String quoted = UnreadableException.quote(choice);
    if (headers.isEmpty()) {
      throw new UnreadableException(
          place
              + " has no header in which to find "
              + quoted
              + ". Pick columns by number, and give their units.");
    }
    throw new UnreadableException(
        found.isEmpty()
            ? "no header in "
                + place.at(headerLine)
                + " starts with "
                + quoted
                + ". Give one of "
                + names(IntStream.range(0, headers.size()).boxed().toList())
                + "."
            : quoted
                + " matches more than one header in "
                + place.at(headerLine)
                + ": "
                + names(found)
                + ". Give more of it, or the column's number.");
  }

  public String names(List<Integer> columns) {
    return columns.stream()
        .limit(12)
        .filter(i -> !header(i).text().isEmpty())
        .map(i -> UnreadableException.quote(header(i).text()))
        .collect(Collectors.joining(", "));
  }

  Header header(int column) {
    return column < headers.size() ? headers.get(column) : new Header("", "");
  }

  Place headerPlace() {
    return place.at(headerLine > 0 ? headerLine : rows.get(0).line());
  }

  /**
   * A row that starts with a number is data, so that a slip of the pen in it is not taken for a
   * header.
   */
  private boolean isData(Cells row) {
    if (row.isComment()) {
      return false;
    }
    long numbers = row.numbers();
    long missing = row.texts().stream().filter(Cells::isMissing).count();
    if (separator == DelimitedText.BLANKS) {
      return numbers >= 1
          && row.texts().size() > 1
          && (numbers + missing >= Math.max(2, row.texts().size() - 1)
              || (row.texts().size() == 2 && Cells.isNumber(row.at(0))));
    }
    return numbers >= 2
        || row.texts().stream()
            .filter(text -> !text.isEmpty())
            .findFirst()
            .filter(Cells::isNumber)
            .isPresent();
  }

  /** Notes may follow a table, but not in the shape of its rows. */
  private static boolean isMistyped(Cells row, Cells first) {
    return row.width() == first.width() && row.at(0).matches("\\d.*");
  }

  private List<Header> headers(List<Cells> above, boolean numbered) {
    if (above.isEmpty()) {
      return List.of();
    }
    Cells last = above.get(above.size() - 1);
    boolean hasUnitsRow =
        above.size() == 2
            && 2
                    * last.texts().stream()
                        .filter(text -> Spellings.known(text) || text.matches("[(\\[].*[)\\]]"))
                        .count()
                > last.filled();
    Cells names = hasUnitsRow ? above.get(0) : last;
    // Maxsurf numbers its rows, and gives that column no header.
    int shift =
        numbered
                && rows.stream().allMatch(row -> row.texts().size() == names.texts().size() + 1)
                && width() > names.width()
            ? 1
            : 0;
    int unitsShift = last.texts().size() == names.texts().size() ? shift : 0;
    return IntStream.range(0, Math.max(names.width() + shift, last.width()))
        .mapToObj(
            i ->
                new Header(
                    i < shift ? "" : names.at(i - shift).replaceFirst("^#\\s*", ""),
                    hasUnitsRow && i >= unitsShift ? last.at(i - unitsShift) : ""))
        .toList();
  }

  /**
   * A stray separator would shift numbers into the wrong column, so the rows must agree in length.
   */
  private void checkWidths() {
    if (separator != ',' && separator != DelimitedText.BLANKS) {
      return;
    }
    int expected = headers.isEmpty() ? rows.get(0).texts().size() : headers.size();
    boolean even = rows.stream().allMatch(row -> row.texts().size() == rows.get(0).texts().size());
    for (Cells row : rows) {
      boolean wrong =
          separator == ','
              ? row.width() > expected
                  || (headers.isEmpty() && !even && row.texts().size() != expected)
              : row.width() != expected;
      if (wrong && row.numbers() > 0) {
        throw place
            .at(row.line())
            .refuse(
                "",
                "this row has "
                    + row.width()
                    + " cells, but the table has "
                    + expected
                    + " columns. "
                    + (separator == ','
                        ? "If commas mark decimals or thousands, part the columns with semicolons."
                        : "Write -- for an empty cell, and no spaces within a number."));
      }
    }
  }
}
