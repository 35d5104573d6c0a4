package org.headway.report;

import java.util.stream.IntStream;
import org.headway.simulation.Event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.headway.notice.Warning;
import org.headway.output.Json;
import org.headway.output.Page;
import org.headway.propulsor.Zone;
import org.headway.simulation.DriveRecord;
import org.headway.simulation.Manoeuvres;
import org.headway.simulation.Requirement;
import org.headway.simulation.Run;
import org.headway.units.Numbers;
import org.headway.units.Unit;
import org.headway.vessel.Vessel;

/**
 * A run for people.
 *
 * @param log samples for the charts; empty if no page is wanted
 */
public record RunReport(Run run, Optional<ChartLog> log) implements Report {
  private static final int MOST_STEPS_ON_TERMINAL = 6;
  private static final int MOST_ROWS = 40;
 private static final String NOT_REACHED = "not reached";

  @Override public Json summary() { return RunSummary.of(run); }

  @Override public List<Warning> warnings() { return run.warnings(); }

  @Override public Map<String, String> files() { return Map.of("events.csv", RunSummary.events(run)); }

  @Override public boolean passed() { return run.verdicts().stream().allMatch(Requirement.Verdict::met); }

  @Override
  public List<String> lines(Display display) {
    Vessel vessel = run.scenario().vessel();
    List<String> lines = new ArrayList<>(List.of(run.scenario().name()));
    for (Run.Milestone milestone : run.milestones()) {
      lines.add(String.format("  %8s  %s", Unit.KNOT.show(milestone.speed()), milestone.time().isEmpty() ? NOT_REACHED
          : String.format("after %7s and %s", display.show(Unit.SECOND, milestone.time(), ""), display.show(Unit.METRE, milestone.distance(), ""))));
    }
    run.manoeuvres().crashStops().forEach(stop -> lines.add("  Crash stop from " + display.show(Unit.KNOT, stop.speed()) + ": " + stopped(stop, display)));
    List<Manoeuvres.Step> steps = run.manoeuvres().steps();
    if (run.manoeuvres().crashStops().isEmpty() && steps.size() <= MOST_STEPS_ON_TERMINAL) {
      steps.forEach(step -> lines.add("  Throttle " + Unit.PERCENT.show(step.throttle()) + " at " + display.show(Unit.SECOND, step.time()) + ": "
          + display.cell(Unit.KNOT, step.speedBefore()) + " towards " + display.show(Unit.KNOT, step.speedAfter()) + ", rise time "
          + display.show(Unit.SECOND, step.riseTime(), NOT_REACHED) + (step.settlingTime().isPresent() ? ", settled in " + display.show(Unit.SECOND, step.settlingTime(), "") : ", not settled")));
    }
    lines.add("  Final speed " + display.show(Unit.KNOT, run.last().speed) + " after " + display.show(Unit.SECOND, run.duration()) + " and " + display.show(Unit.METRE, run.last().distance)
        + (vessel.burnsFuel() ? "; fuel " + display.show(Unit.KILOGRAM, run.last().fuel) : "") + (vessel.hasMotors() ? "; energy " + display.show(Unit.KILOWATT_HOUR, run.last().energy) : ""));
    if (vessel.current() != 0) {
      lines.add("  Over ground " + display.show(Unit.KNOT, run.last().speed + vessel.current()) + " and " + display.show(Unit.METRE, Channels.overGround(vessel, run.last().distance, run.duration())));
    }
    for (DriveRecord record : run.records()) {
      lines.add("  " + vessel.names(record.drives()) + ": torque limited for " + display.show(Unit.SECOND, record.timeTorqueLimited()));
      if (record.machinery().isJet()) {
        lines.add("    cavitation zone " + Zone.ALL.stream().map(zone -> zone + " " + display.show(Unit.SECOND, record.timeIn(zone, run.duration()))).collect(Collectors.joining(", "))
            + "; peak N_ss " + Numbers.fixed(record.peakNss(), 0));
      }
    }
    run.verdicts().forEach(verdict -> lines.add("  Requirement " + (verdict.met() ? "met" : "NOT MET") + ": " + verdict.requirement().describe() + " (" + achieved(verdict, display) + ")"));
    return lines;
  }

  @Override
  public Page page(Display display) {
    return new Page(run.scenario().name(), "Run in time", answer(display), figures(display), new RunCharts(run, log.orElseThrow(), display).all(), tables(display));
  }

  /** The last milestone that was reached. */
  private Optional<Run.Milestone> lastReached() {
    return run.milestones().stream().filter(milestone -> milestone.time().isPresent()).max(Comparator.comparingDouble(milestone -> milestone.time().orElseThrow()));
  }

  private String answer(Display display) {
    String vessel = run.scenario().vessel().name();
    String ending = display.show(Unit.KNOT, run.last().speed) + " after " + display.show(Unit.SECOND, run.duration());
    String main = run.manoeuvres().crashStops().stream().findFirst()
        .map(stop -> "From " + display.show(Unit.KNOT, stop.speed()) + ", " + vessel + (stop.duration().isPresent() ? " stops in " + stopped(stop, display) : " has not stopped by the end of the run"))
        .or(() -> lastReached().map(milestone -> vessel + (run.trace().speedAt(0) > milestone.speed() ? " is down to " : " reaches ") + Unit.KNOT.show(milestone.speed()) + " in "
            + display.show(Unit.SECOND, milestone.time(), "") + " and " + display.show(Unit.METRE, milestone.distance(), "") + ", and makes " + ending))
        .orElse(vessel + " makes " + ending);
    String missed = run.milestones().stream().filter(milestone -> milestone.time().isEmpty()).findFirst().map(milestone -> "; it does not reach " + Unit.KNOT.show(milestone.speed())).orElse("");
    long failed = run.verdicts().stream().filter(verdict -> !verdict.met()).count();
    return main + missed + "." + (run.verdicts().isEmpty() ? "" : failed == 0 ? " Every requirement is met." : " It fails " + failed + " of " + run.verdicts().size() + " requirements.");
  }

  private List<Page.Figure> figures(Display display) {
    Vessel vessel = run.scenario().vessel();
    List<Page.Figure> figures = new ArrayList<>();
    run.manoeuvres().crashStops().stream().findFirst().map(stop -> new Page.Figure("Stopping distance", display.show(Unit.METRE, stop.distance(), "not stopped")))
        .or(() -> lastReached().map(milestone -> new Page.Figure("Time to " + Unit.KNOT.show(milestone.speed()), display.show(Unit.SECOND, milestone.time(), "")))).ifPresent(figures::add);
    figures.add(new Page.Figure("Final speed", display.show(Unit.KNOT, run.last().speed)));
    if (vessel.current() != 0) {
      figures.add(new Page.Figure("Over ground", display.show(Unit.KNOT, run.last().speed + vessel.current())));
    }
    if (vessel.burnsFuel()) {
      figures.add(new Page.Figure("Fuel", display.show(Unit.KILOGRAM, run.last().fuel)));
    }
    if (vessel.hasMotors()) {
      figures.add(new Page.Figure("Energy", display.show(Unit.KILOWATT_HOUR, run.last().energy)));
    }
    figures.add(new Page.Figure("Torque limited", display.show(Unit.SECOND, run.worst(DriveRecord::timeTorqueLimited))));
    if (vessel.hasJets()) {
      figures.add(new Page.Figure("In zone IV", display.show(Unit.SECOND, run.timeFrom(Zone.IV))));
    }
    return figures;
  }

  private List<Page.Table> tables(Display display) {
    Vessel vessel = run.scenario().vessel();
    List<Event> orders = RunCharts.orders(run);
 BiFunction<Unit, OptionalDouble, String> cell = (unit, value) -> value.isPresent() ? display.cell(unit, value.getAsDouble()) : NOT_REACHED;
    return List.of(
        new Page.Table("Requirements", List.of("Requirement", "Achieved", "Verdict"),
            run.verdicts().stream().map(verdict -> List.of(verdict.requirement().describe(), achieved(verdict, display), verdict.met() ? "met" : "not met")).toList(), ""),
        new Page.Table("Milestones", List.of("Speed", "Time (s)", display.header("Distance", Unit.METRE)),
            run.milestones().stream().map(each -> List.of(Unit.KNOT.show(each.speed()), cell.apply(Unit.SECOND, each.time()), cell.apply(Unit.METRE, each.distance()))).toList(), ""),
        new Page.Table("Orders", List.of("Order", "Drives", "What", "Time (s)", "Speed (kn)"),
            IntStream.range(0, Math.min(orders.size(), MOST_ROWS)).mapToObj(i -> List.of("#" + (i + 1), orders.get(i).drives().isEmpty() ? "all" : vessel.names(orders.get(i).drives()), orders.get(i).detail(),
                display.cell(Unit.SECOND, orders.get(i).time()), display.cell(Unit.KNOT, run.trace().speedAt(orders.get(i).time())))).toList(),
            orders.size() > MOST_ROWS ? "These are the first; events.csv and summary.json have all orders and responses." : ""),
        new Page.Table("Crash stops", List.of("Ordered at", "From (kn)", "Time (s)", display.header("Distance", Unit.METRE), "Ship lengths"),
            run.manoeuvres().crashStops().stream().map(stop -> List.of(display.show(Unit.SECOND, stop.time()), display.cell(Unit.KNOT, stop.speed()), cell.apply(Unit.SECOND, stop.duration()),
                cell.apply(Unit.METRE, stop.distance()), display.cell(Unit.ONE, stop.shipLengths().orElse(Double.NaN)))).toList(), ""),
        new Page.Table("Responses to the throttle", List.of("Ordered at", "Throttle (%)", "Speed before (kn)", "Steady speed after (kn)", "Made by next order (kn)", "Rise time (s)", "Settling time (s)"),
            run.manoeuvres().steps().stream().limit(MOST_ROWS).map(step -> List.of(display.show(Unit.SECOND, step.time()), display.cell(Unit.PERCENT, step.throttle()), display.cell(Unit.KNOT, step.speedBefore()),
                display.cell(Unit.KNOT, step.speedAfter()), display.cell(Unit.KNOT, step.speedAtEnd()), cell.apply(Unit.SECOND, step.riseTime()), cell.apply(Unit.SECOND, step.settlingTime()))).toList(),
            "Rise time is from 10 to 90 % of the way to the steady speed; settled is within 2 % of that change. Both must happen before the next order or the end of the run."),
        new Page.Table("Drives", List.of("Drive", "Torque limited (s)", "Zone I (s)", "Zone II (s)", "Zone III (s)", "Zone IV (s)", "Peak N_ss"),
            run.records().stream().map(record -> {
              List<String> row = new ArrayList<>(List.of(vessel.names(record.drives()), display.cell(Unit.SECOND, record.timeTorqueLimited())));
              Zone.ALL.forEach(zone -> row.add(display.cell(Unit.SECOND, record.machinery().isJet() ? record.timeIn(zone, run.duration()) : Double.NaN)));
              row.add(display.cell(Unit.ONE, record.machinery().isJet() ? record.peakNss() : Double.NaN));
              return row;
            }).toList(), ""));
  }

  private static String stopped(Manoeuvres.CrashStop stop, Display display) {
    return stop.duration().isEmpty() ? "not stopped" : display.show(Unit.SECOND, stop.duration(), "") + " and " + display.show(Unit.METRE, stop.distance(), "")
        + (stop.shipLengths().isPresent() ? " (" + Numbers.fixed(stop.shipLengths().getAsDouble(), 1) + " ship lengths)" : "");
  }

  private static String achieved(Requirement.Verdict verdict, Display display) { return display.show(RunSummary.unitOf(verdict), verdict.achieved(), NOT_REACHED); }
}
