package org.headway.input;

import java.util.ArrayList;
import java.util.List;
import org.headway.curve.Curve;
import org.headway.curve.LinearCurve;
import org.headway.curve.Pchip;
import org.headway.hull.Addition;
import org.headway.hull.Hull;
import org.headway.hull.Resistance;
import org.headway.hull.Savitsky;
import org.headway.hull.SavitskyBrown;
import org.headway.hull.Stawave;
import org.headway.schema.Columns;
import org.headway.schema.Section;
import org.headway.units.Constants;
import org.headway.units.Dimension;
import org.headway.units.Quantity;
import org.headway.units.Unit;

/** Builds the hull as it is on the day. */
final class HullReader {

  private HullReader() {}

  static Particulars particulars(Section vessel, Section conditions) {
    Section hull = vessel.section("hull");
    return new Particulars(
        hull,
        WaterReader.given(vessel.section("water")),
        WaterReader.onTheDay(vessel.section("water"), conditions),
        conditions.optional("displacement").orElse(hull.number("displacement")));
  }

  static Hull read(Particulars day, Section conditions) {
    Section hull = day.hull();
    Section options = hull.section("resistance");
    Resistance calm;
    if (options.text("method").equals("table")) {
      // A table is only scaled by the load, so the runs of a study share its curve.
      Resistance given = calm(options, day.asGiven());
      calm = given.reloaded(day.load(), day.loadFactor(options));
      warnOfTable(day, conditions);
    } else {
      calm = calm(options, day);
    }
    return new Hull(
        day.mass(),
        hull.optional("waterline_length"),
        overSpeed(hull, "added_mass"),
        overSpeed(hull, "thrust_deduction"),
        calm.with(additions(day, conditions)));
  }

  /** A number, or a table over speed or Froude number. */
  static Curve overSpeed(Section hull, String key) {
    Object value = hull.value(key);
    double scale =
        value instanceof Columns table && table.is(0, Dimension.RATIO)
            ? 1 / Constants.froude(1, hull.number("waterline_length"))
            : 1;
    return hull.reading()
        .once(
            Curve.class,
            List.of(value, scale),
            () ->
                value instanceof Columns table
                    ? new LinearCurve(
                        ((Curve) across -> scale * across).over(table.get(0)), table.get(1))
                    : Curve.constant(((Quantity) value).si()));
  }

  /** The vessel's own factor on resistance, over speed. */
  static Pchip factor(Section options) {
    return options.has("factor") && options.value("factor") instanceof Columns table
        ? new Pchip(table.get(0), table.get(1))
        : Addition.Factor.of(options.optional("factor").orElse(1)).factor();
  }

  static void warnOfMassAlone(Section hull) {
    hull.warn(
        "mass_alone",
        "displacement",
        "this is the weight for which the resistance table holds, so changing it changes only the"
            + " mass to be accelerated. For another load, use conditions.displacement.");
  }

  private static Resistance calm(Section options, Particulars hull) {
    return options
        .reading()
        .once(
            Resistance.class,
            List.of(hull.hull(), hull.givenWater(), hull.water(), hull.mass()),
            () -> Resistance.calm(ResistanceReader.method(options, hull)));
  }

  private static void warnOfTable(Particulars day, Section conditions) {
    if (day.hull().placeOf("displacement").source().startsWith("--set")) {
      warnOfMassAlone(day.hull());
    }
    if (conditions.has("water_temperature")) {
      conditions.warn(
          "table_not_corrected",
          "water_temperature",
          "it changes the propulsors and their cavitation, but a resistance table is taken as"
              + " given.");
    }
  }

  private static List<Addition> additions(Particulars day, Section conditions) {
    List<Addition> additions = new ArrayList<>();
    Section options = day.hull().section("resistance");
    if (options.has("factor")) {
      additions.add(new Addition.Factor(factor(options)));
    }
    double factor =
        conditions.optional("resistance_factor").orElse(1)
            * (1 + conditions.optional("sea_margin").orElse(0));
    if (factor != 1) {
      additions.add(Addition.Factor.of(factor));
    }
    if (conditions.has("fouling")) {
      day.need("fouling", "waterline_length");
      additions.add(
          Addition.Fouling.of(
              conditions.number("fouling"), day.length(), day.wettedArea(), day.water()));
    }
    if (conditions.has("head_wind")) {
      day.need("head_wind", "frontal_area");
      additions.add(new Addition.Wind(day.windage(), conditions.number("head_wind")));
    }
    if (conditions.has("waves") && conditions.section("waves").number("height") > 0) {
      additions.add(waves(day, conditions.section("waves")));
    }
    if (conditions.has("depth") || conditions.has("depth_factor")) {
      if (conditions.number("depth") <= day.hull().optional("draught").orElse(0)) {
        throw conditions.refuse(
            "depth",
            "this is no more than the draught, so the vessel is aground. Give a greater depth.");
      }
      additions.add(
          new Addition.ShallowWater(
              conditions.number("depth"),
              conditions
                  .optional("depth_factor", Columns.class)
                  .map(table -> new Pchip(table.get(0), table.get(1)))));
    }
    return additions;
  }

  private static Addition waves(Particulars day, Section waves) {
    Section hull = day.hull();
    String method =
        waves
            .optional("method", String.class)
            .orElse(hull.has("deadrise") ? "savitsky_brown" : "stawave_1");
    if (!waves.has("method")) {
      hull.reading()
          .assume(
              waves.path("method"),
              method
                  + (hull.has("deadrise")
                      ? " (the hull has a deadrise)"
                      : " (the hull has no deadrise)"));
    }
    if (method.equals("stawave_1")) {
      day.need("STAWAVE-1", "waterline_length", "beam");
      return new Stawave(
          waves.number("height"),
          day.length(),
          hull.number("beam"),
          hull.number("bow_length", day.length() / 3, Unit.METRE, "a third of the length"),
          day.water());
    }
    Section own = hull.section("resistance");
    Savitsky planing =
        day.planing(
            own.text("method").equals("savitsky")
                ? own
                : waves.variant("", HullKeys.PREDICTION, "savitsky"));
    return new SavitskyBrown(
        planing,
        hull.number("overall_length", day.length(), Unit.METRE, "the waterline length"),
        waves.number("height"));
  }
}
