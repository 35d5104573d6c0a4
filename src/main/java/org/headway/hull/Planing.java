package org.headway.hull;

import org.headway.curve.Curve;
import org.headway.notice.Warnings;
import org.headway.units.Constants;
import org.headway.units.Unit;

/**
 * A planing hull from rest upward: Mercier-Savitsky, blended into Savitsky over the hump.
 *
 * @param humpFactor whether to multiply Savitsky's drag by Blount and Fox's (1976) factor
 */
public record Planing(Savitsky planing, MercierSavitsky prePlaning, boolean humpFactor)
    implements ResistanceMethod {
  /** Volume Froude numbers, within the range of both methods. */
  private static final double BLEND_FROM = 1.2;

  private static final double BLEND_TO = 1.95;

  /** Savitsky's range is checked from where it has the greater share. */
  private static final double HALF_WAY = (BLEND_FROM + BLEND_TO) / 2;

  @Override
  public String name() {
    return "Savitsky 1964"
        + (planing.forces().isEmpty() ? " (short form)" : "")
        + (humpFactor ? " with Blount-Fox" : "");
  }

  @Override
  public Breakdown parts(double speed) {
    double fn = prePlaning.volumeFroude(speed);
    double share = Curve.smoothStep(fn, BLEND_FROM, BLEND_TO);
    if (share == 0) {
      return prePlaning.parts(speed);
    }
    Savitsky.Attitude attitude = planing.at(speed);
    double friction = attitude.friction() / Math.cos(attitude.trim());
    Breakdown onPlane =
        prePlaning
            .fittings(speed)
            .add(Part.FRICTION, friction)
            .add(Part.PRESSURE, attitude.drag() - friction)
            .add(
                Part.HUMP,
                humpFactor
                    ? (blountFox(planing.lcg() / planing.beam(), fn) - 1) * attitude.drag()
                    : 0);
    return (fn < HALF_WAY ? onPlane : onPlane.withTrim(attitude.trim()))
        .times(share)
        .add(prePlaning.parts(speed), 1 - share);
  }

  @Override
  public double usualTop(double length) {
    return Math.max(prePlaning.speedAt(4), Unit.KNOT.toSi(45));
  }

  static double blountFox(double lcgOverBeam, double volumeFroude) {
    double x = volumeFroude - 0.85;
    return 0.98
        + 2 * Math.pow(lcgOverBeam, 1.45) * Math.exp(-2 * x)
        - 3 * lcgOverBeam * Math.exp(-3 * x);
  }

  @Override
  public void check(double slowest, double fastest, Warnings warnings) {
    if (slowest < prePlaning.speedAt(BLEND_TO)) {
      prePlaning.check(slowest, Math.min(fastest, prePlaning.speedAt(BLEND_TO)), warnings);
    }
    if (fastest <= prePlaning.speedAt(HALF_WAY)) {
      return;
    }
    Validity validity = new Validity("Savitsky 1964", warnings);
    for (double speed : Curve.grid(Math.max(slowest, prePlaning.speedAt(HALF_WAY)), fastest, 8)) {
      Savitsky.Attitude attitude = planing.at(speed);
      double wetted = attitude.wettedRatio() * planing.beam();
      double excess = planing.keelExcess(attitude.trim());
      validity
          .within("the beam Froude number", Constants.froude(speed, planing.beam()), 1, 13)
          .within("the trim in degrees", Math.toDegrees(attitude.trim()), 2, 15)
          .within("wetted length/beam", attitude.wettedRatio(), 0, 4)
          .within("wetted keel/waterline length", (wetted + excess) / prePlaning.length(), 0, 1)
          .within("wetted chine/mean wetted length", 1 - excess / wetted, 0, 1);
    }
    if (humpFactor) {
      new Validity("Blount-Fox 1976", warnings)
          .within("lcg/length", planing.lcg() / prePlaning.length(), 0, 0.46);
    }
  }
}
