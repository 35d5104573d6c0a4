package org.headway.hull;

import org.headway.curve.Curve;
import org.headway.notice.Warnings;

/** Given resistance carried to another displacement by a factor, (Δ/Δ_given)^exponent. */
public record Reloaded(ResistanceMethod given, double factor) implements ResistanceMethod {
  @Override
  public String name() {
    return given.name();
  }

  @Override
  public Breakdown parts(double speed) {
    return given.parts(speed).times(factor);
  }

  @Override
  public Curve curve() {
    Curve curve = given.curve();
    return speed -> factor * curve.at(speed);
  }

  @Override
  public double refusedAbove() {
    return given.refusedAbove();
  }

  @Override
  public void check(double slowest, double fastest, Warnings warnings) {
    given.check(slowest, fastest, warnings);
  }

  @Override
  public double usualTop(double length) {
    return given.usualTop(length);
  }
}
