package org.headway.hull;

import org.headway.curve.Curve;
import org.headway.notice.Warnings;

/** A way to calm-water resistance: finite, continuous and zero at rest. Immutable. */
public interface ResistanceMethod {
  /** The name for people. */
  String name();

  /** The resistance at a speed of zero or more, m/s. */
  Breakdown parts(double speed);

  /** Warns of whatever is outside the method's range between these speeds. */
  void check(double slowest, double fastest, Warnings warnings);

  /** The speed past which a result would be nonsense, and is refused. */
  default double refusedAbove() {
    return Double.POSITIVE_INFINITY;
  }

  /** The total, as a curve that is quick to evaluate. */
  default Curve curve() {
    return new SampledResistance(speed -> parts(speed).total());
  }
}
