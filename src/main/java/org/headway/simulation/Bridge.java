package org.headway.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.headway.notice.RefusalException;
import org.headway.notice.Warnings;
import org.headway.steady.Balance;
import org.headway.units.Unit;
import org.jspecify.annotations.Nullable;

/** Carries out a scenario's orders in sequence, and knows what must stop the integrator. */
final class Bridge {
  /** A condition holds once it is passed by this much. See {@link #alarm}. */
  private static final double HOLDS = 1e-9;

  /** The held speed is approached this many times more slowly than the engines respond. */
  private static final double HOLD_GENTLENESS = 4;

  /**
   * An order as it was carried out.
   *
   * @param destination the balance of forces that it leads to
   */
  record Given(Order order, double time, Balance destination) {}

  final List<Given> given = new ArrayList<>();
  private final Scenario scenario;
  private final Surge surge;
  private final Watch watch;
  private final Warnings warnings;
  private final Order.@Nullable Passing finish;
  private Order.@Nullable Trigger awaited;

  Bridge(Scenario scenario, double startSpeed, Surge surge, Watch watch, Warnings warnings) {
    this.scenario = scenario;
    this.surge = surge;
    this.watch = watch;
    this.warnings = warnings;
    double stopSpeed = scenario.stopSpeed().orElse(0);
    if (scenario.stopSpeed().isPresent() && Math.abs(stopSpeed - startSpeed) < 1e-4) {
      throw new RefusalException(
          "stop_when",
          "the run starts at this speed, so it would end at once. Give another speed.");
    }
    finish =
        scenario.stopSpeed().isPresent()
            ? new Order.Passing(stopSpeed, stopSpeed > startSpeed)
            : null;
    awaited = nextTrigger();
  }

  /** Does all that is due now, and returns when the controls next have a corner. */
  double act(double time, double[] states) {
    double speed = states[Surge.SPEED];
    boolean acted = stall(time, states);
    while ((awaited instanceof Order.At at && at.time() <= time + Lever.INSTANT)
        || (awaited instanceof Order.Passing passing && passing.excess(speed) > HOLDS)) {
      give(scenario.orders().get(given.size()), time, speed);
      awaited = nextTrigger();
      acted = true;
    }
    if (acted) {
      holdSpeeds(time);
    }
    double corner = awaited instanceof Order.At at ? at.time() : Double.POSITIVE_INFINITY;
    for (Station station : surge.stations) {
      corner = Math.min(corner, station.beginLeg(time));
    }
    return corner;
  }

  /**
   * Rises through zero when anything needs {@link #act} or ends the run. One function serves all,
   * because Hipparchus reports only one of two simultaneous stops. The offset keeps it from resting
   * at exactly zero, which hangs the integrator.
   */
  double alarm(double[] states) {
    double speed = states[Surge.SPEED];
    double alarm = awaited instanceof Order.Passing passing ? passing.excess(speed) : -1;
    if (finish != null) {
      alarm = Math.max(alarm, finish.excess(speed));
    }
    for (Station station : surge.stations) {
      alarm = Math.max(alarm, belowStall(station, states));
    }
    return alarm - 2 * HOLDS;
  }

  boolean finished(double speed) {
    return finish != null && finish.excess(speed) > HOLDS;
  }

  void warnOfOrdersLeft() {
    int left = scenario.orders().size() - given.size();
    if (left > 0) {
      String wait =
          awaited instanceof Order.Passing passing
              ? "the speed was not "
                  + (passing.above() ? "above " : "below ")
                  + Unit.KNOT.show(passing.speed())
              : "the run ended before its time";
      warnings.add(
          "order_not_fired",
          "Order "
              + (given.size() + 1)
              + " ("
              + scenario.orders().get(given.size()).describe()
              + ") never fired: "
              + wait
              + "."
              + (left > 1 ? " Nor did the " + (left - 1) + " after it." : ""));
    }
  }

  private Order.@Nullable Trigger nextTrigger() {
    return given.size() < scenario.orders().size()
        ? scenario.orders().get(given.size()).trigger()
        : null;
  }

  private void give(Order order, double time, double speed) {
    // Drives hold a speed together. If one is taken off that task, the rest must not fight it.
    if ((order.throttle().isPresent() || order.bucket().isPresent())
        && Arrays.stream(surge.stations)
            .anyMatch(
                station ->
                    station.heldSpeed().isPresent()
                        && order.drives().contains(station.drives.get(0)))) {
      Arrays.stream(surge.stations).forEach(station -> station.release(time, speed));
    }
    for (Station station : surge.stations) {
      if (order.drives().contains(station.drives.get(0))) {
        station.obey(order, time, speed);
      }
    }
    boolean toAll = order.drives().size() == surge.now.drives.length;
    watch.add(
        new Event(
            time,
            Event.Kind.ORDER,
            toAll ? List.of() : order.drives().stream().sorted().toList(),
            order.describe()));
    given.add(new Given(order, time, surge.destination()));
  }

  private boolean stall(double time, double[] states) {
    boolean any = false;
    for (Station station : surge.stations) {
      if (belowStall(station, states) > HOLDS) {
        station.state.engine.tripped = true;
        watch.add(new Event(time, Event.Kind.STALL, station.drives, "engine stalled"));
        warnings.add(
            "stall",
            "The engine of "
                + scenario.vessel().names(station.drives)
                + " was dragged below idle, and stalled at "
                + Unit.SECOND.show(time)
                + ".");
        any = true;
      }
    }
    return any;
  }

  private static double belowStall(Station station, double[] states) {
    return station.state.engine.tripped
        ? -1
        : station.state.machinery.engine().stallSpeed() - states[station.at];
  }

  /** Works out anew what holds the speed, since any order may have changed that. */
  private void holdSpeeds(double time) {
    List<Station> holding =
        Arrays.stream(surge.stations).filter(station -> station.heldSpeed().isPresent()).toList();
    if (holding.isEmpty()) {
      return;
    }
    double speed = holding.get(0).heldSpeed().orElseThrow();
    if (holding.stream().anyMatch(station -> station.heldSpeed().orElseThrow() != speed)) {
      throw new RefusalException(
          "orders", "drives are told to hold different speeds at once. Give them one hold_speed.");
    }
    IntPredicate chosen =
        drive -> holding.stream().anyMatch(station -> station.drives.contains(drive));
    Balance steady = surge.destination().holding(speed, chosen);
    if (!steady.holds(speed)) {
      warnings.add(
          "speed_not_held",
          "The vessel cannot hold "
              + Unit.KNOT.show(speed)
              + " as ordered; it tends to "
              + Unit.KNOT.show(steady.speedFrom(speed))
              + ".");
    }
    double authority =
        Math.max(
            1, steady.with(chosen, 1, 1).surplus(speed) - steady.with(chosen, 0, 1).surplus(speed));
    double response =
        holding.stream()
            .mapToDouble(station -> station.state.machinery.engine().responseTime())
            .max()
            .orElseThrow();
    double gain =
        scenario.vessel().hull().inertia(speed) / (authority * HOLD_GENTLENESS * response);
    holding.forEach(
        station -> station.hold(time, steady.settings().get(station.drives.get(0)), gain));
  }
}
