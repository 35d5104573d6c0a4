package org.headway.simulation;

import java.util.List;
import java.util.OptionalDouble;
import org.headway.vessel.Limiter;
import org.headway.vessel.Vessel;

/**
 * What to simulate. Immutable, and in SI.
 *
 * @param milestones speeds whose first crossing is reported
 * @param stopSpeed a speed at which the run ends early
 * @param stopSettled whether it ends once the speed no longer changes
 * @param tolerance of the integrator
 */
public record Scenario(
    String name,
    Vessel vessel,
    Start start,
    double duration,
    double logInterval,
    List<Double> milestones,
    List<Order> orders,
    Limiter limiter,
    OptionalDouble stopSpeed,
    boolean stopSettled,
    List<Requirement> requirements,
    double tolerance) {
  public static final double USUAL_TOLERANCE = 1e-6;

  /** Full throttle or any other orders from a start, with nothing else asked for. */
  public static Scenario plain(
      Vessel vessel, Start start, double duration, List<Order> orders, boolean stopSettled) {
    return new Scenario(
        vessel.name(),
        vessel,
        start,
        duration,
        duration,
        List.of(),
        orders,
        Limiter.NONE,
        OptionalDouble.empty(),
        stopSettled,
        List.of(),
        USUAL_TOLERANCE);
  }
}
