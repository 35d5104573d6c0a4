package org.headway.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headway.document.Place;
import org.headway.fit.LoggedTrial;
import org.headway.fit.SteadyTrial;
import org.headway.fit.Trial;
import org.headway.schema.Amount;
import org.headway.schema.Checker;
import org.headway.schema.Columns;
import org.headway.schema.Reading;
import org.headway.schema.Section;
import org.headway.schema.Tabular;
import org.headway.simulation.Scenario;
import org.headway.table.DataSheet;
import org.headway.table.Header;
import org.headway.units.Dimension;
import org.headway.units.Unit;
import org.headway.units.UnreadableException;
import org.headway.vessel.Vessel;

/** Reads a trial, recognising its kind by its headers. */
public final class TrialReader {
  private static final Tabular.Column SPEED = new Tabular.Column("speed", Ranges.SIGNED_SPEED);
  private static final int MOST_STEADY_POINTS = 500;

  private final DataSheet sheet;
  private final Place place;
  private final Reading reading;

  /** Notes the file and what is assumed about it in this reading. */
  public TrialReader(Path file, Optional<String> sheetName, Reading reading) {
    this.reading = reading;
    place = Place.of(file);
    sheet = new DataSheet(reading.open(file, DataSheet.MOST_MEGABYTES, place, ""), sheetName);
  }

  /** Takes a vessel, or a scenario, which then tells how a logged run was made. */
  public Trial read(Section file, Checker checker) {
    Optional<Scenario> scenario =
        file.has("duration") ? Optional.of(ScenarioReader.read(file, checker)) : Optional.empty();
    Vessel vessel =
        scenario.map(Scenario::vessel).orElseGet(() -> VesselReader.read(file, checker));
    int speed =
        column(
                Dimension.SPEED,
                header -> !header.mentions("wind") && !header.mentions("current"),
                "speed")
            .orElseThrow(
                () ->
                    place.refuse(
                        "",
                        "no column of speed was found. Give it a header with its unit, such as"
                            + " 'Speed (kn)'."));
    Optional<Integer> time = column(Dimension.TIME, header -> true, "time");
    if (time.isPresent()) {
      return logged(vessel, scenario, time.get(), speed);
    }
    List<SteadyTrial.Point> points = new ArrayList<>();
    column(Dimension.POWER, header -> !header.mentions("effective"), "power")
        .ifPresent(
            column -> {
              Header header = sheet.headers().get(column);
              boolean brake =
                  header.mentions("brake") || header.mentions("engine") || header.mentions("bhp");
              points.addAll(
                  steady(
                      speed,
                      column,
                      brake ? SteadyTrial.Measure.BRAKE_POWER : SteadyTrial.Measure.SHAFT_POWER,
                      Ranges.POWER,
                      vessel));
            });
    column(Dimension.ROTATION, header -> true, "rpm")
        .ifPresent(
            column -> {
              Header header = sheet.headers().get(column);
              boolean shaft =
                  Stream.of("shaft", "jet", "pump", "prop", "impeller").anyMatch(header::mentions);
              points.addAll(
                  steady(
                      speed,
                      column,
                      shaft ? SteadyTrial.Measure.SHAFT_SPEED : SteadyTrial.Measure.ENGINE_SPEED,
                      Ranges.ROTATION,
                      vessel));
            });
    column(Dimension.MASS_FLOW, header -> true, "fuel")
        .or(
            () ->
                column(
                    Dimension.FLOW,
                    header -> header.mentions("fuel") || header.mentions("consum"),
                    "fuel"))
        .ifPresent(
            column ->
                points.addAll(
                    steady(
                        speed,
                        column,
                        SteadyTrial.Measure.FUEL_FLOW,
                        Amount.of(0.001, 1e6, Unit.KILOGRAM_PER_HOUR)
                            .or(0.001, 1e6, Unit.LITRE_PER_HOUR),
                        vessel)));
    if (points.isEmpty() || points.size() > MOST_STEADY_POINTS) {
      throw place.refuse(
          "",
          points.isEmpty()
              ? "beside speed, no column of time, power, rpm or fuel was found. Give it a header"
                  + " with its unit, such as 'Shaft power (kW)' or 'Time (s)'."
              : "there are more than "
                  + MOST_STEADY_POINTS
                  + " steady points. Average them by speed.");
    }
    return new SteadyTrial(points);
  }

  private Trial logged(Vessel vessel, Optional<Scenario> scenario, int time, int speed) {
    List<Tabular.Column> columns =
        new ArrayList<>(
            List.of(new Tabular.Column("time", Amount.of(-1e10, 1e10, Unit.SECOND)), SPEED));
    List<Integer> picked = new ArrayList<>(List.of(time, speed));
    IntStream.range(0, sheet.headers().size())
        .filter(i -> scenario.isEmpty() && sheet.headers().get(i).mentions("throttle"))
        .findFirst()
        .ifPresent(
            throttle -> {
              columns.add(new Tabular.Column("throttle", Ranges.SHARE));
              picked.add(throttle);
            });
    Columns log = new Tabular(columns, 0, false).read(sheet, picked, "trial", reading);
    List<Integer> order =
        IntStream.range(0, log.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> log.get(0)[i]))
            .toList();
    IntFunction<double[]> sorted =
        column -> order.stream().mapToDouble(i -> log.get(column)[i]).toArray();
    double[] times = sorted.apply(0);
    double span = times[times.length - 1] - (scenario.isPresent() ? 0 : times[0]);
    if (log.rows() < 8
        || span < 1
        || span > Unit.HOUR.toSi(2)
        || (scenario.isPresent() && times[0] < 0)) {
      throw place.refuse(
          "",
          "a log needs at least 8 rows, over 1 s to 2 h; with a scenario, its times count from the"
              + " start. Cut it to the run.");
    }
    if (scenario.isPresent()) {
      return new LoggedTrial(times, sorted.apply(1), scenario.get());
    }
    LoggedTrial trial =
        LoggedTrial.guessed(
            vessel,
            times,
            sorted.apply(1),
            picked.size() > 2 ? Optional.of(sorted.apply(2)) : Optional.empty());
    OptionalDouble start = trial.scenario().start().speed();
    reading.assume(
        "trial",
        "starts "
            + (start.isEmpty()
                ? "from rest"
                : "steady at " + Unit.KNOT.show(start.getAsDouble(), 3))
            + ", with "
            + (picked.size() > 2 ? "the logged throttle from " : "full throttle at ")
            + Unit.SECOND.show(times[0] - trial.times()[0])
            + " (give a scenario in place of the vessel to say otherwise)");
    return trial;
  }

  private List<SteadyTrial.Point> steady(
      int speed, int column, SteadyTrial.Measure measure, Amount amount, Vessel vessel) {
    Columns table =
        new Tabular(
                List.of(
                    new Tabular.Column("speed", Amount.of(0.1, 150, Unit.KNOT)),
                    new Tabular.Column(measure.label(), amount)),
                0,
                false)
            .read(sheet, List.of(speed, column), "trial", reading);
    Header header = sheet.headers().get(column);
    boolean summed = measure.unit() != Unit.RPM;
    boolean each =
        summed
            && Stream.of("each", "perjet", "perengine", "pershaft", "perdrive")
                .anyMatch(header::mentions);
    double density = table.is(1, Dimension.FLOW) ? 840 : 1;
    reading.assume(
        "trial column '" + header.text() + "'",
        measure.label()
            + (each ? " of each drive" : summed ? " of all drives together" : "")
            + (density > 1 ? ", at 840 kg/m3" : ""));
    return IntStream.range(0, table.rows())
        .mapToObj(
            i ->
                new SteadyTrial.Point(
                    table.get(0)[i],
                    measure,
                    table.get(1)[i] * density * (each ? vessel.drives().size() : 1)))
        .toList();
  }

  /** The one column whose unit has this dimension. */
  private Optional<Integer> column(Dimension dimension, Predicate<Header> suits, String what) {
    List<Integer> found =
        IntStream.range(0, sheet.headers().size())
            .filter(
                i ->
                    suits.test(sheet.headers().get(i))
                        && hasUnit(sheet.headers().get(i), dimension))
            .boxed()
            .toList();
    if (found.size() > 1) {
      List<Integer> named =
          found.stream()
              .filter(
                  i ->
                      sheet.headers().get(i).startsWith(what)
                          || (dimension != Dimension.SPEED
                              && sheet.headers().get(i).startsWith("shaft")))
              .toList();
      if (named.size() != 1) {
        throw place.refuse(
            "",
            "more than one column could be the "
                + what
                + ": "
                + sheet.names(found)
                + ". Keep one.");
      }
      reading.assume("trial " + what, "from column " + sheet.names(named));
      return Optional.of(named.get(0));
    }
    return found.stream().findFirst();
  }

  private static boolean hasUnit(Header header, Dimension dimension) {
    try {
      return header.unit(List.of(dimension)).isPresent();
    } catch (UnreadableException ofSomethingElse) {
      return false;
    }
  }
}
