package org.headway.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headway.design.DesignPoint;
import org.headway.design.Givens;
import org.headway.design.Sizing;
import org.headway.design.Term;
import org.headway.document.Node;
import org.headway.document.YamlText;
import org.headway.units.Numbers;
import org.headway.units.Unit;
import org.headway.water.Water;

/** Writes the vessel that a sizing describes, and a scenario for it, as commented YAML. */
public final class DesignedFiles {
  private static final int DIGITS = 6;

  private DesignedFiles() {}

  /**
   * Takes the water and hull to use as they are, if the brief named a vessel, and the folder that
   * the file is for.
   */
  public static String vessel(Sizing sizing, Optional<Node.Mapping> hull, Path folder) {
    DesignPoint point = sizing.point();
    Function<Term, String> term = which -> which.unit().show(point.get(which), DIGITS);
    int jets = (int) point.get(Term.JETS);
    String names =
        switch (jets) {
          case 1 -> "main";
          case 2 -> "port, starboard";
          case 3 -> "port, centre, starboard";
          default ->
              IntStream.rangeClosed(1, jets)
                  .mapToObj(i -> "jet" + i)
                  .collect(Collectors.joining(", "));
        };
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# Sized by 'headway design'. Put in the suppliers' figures as they arrive.",
                "format: 1",
                "name: " + YamlText.scalar(sizing.brief().name()),
                hull.map(given -> new YamlText(folder).block(given, "").stripTrailing())
                    .orElseGet(() -> ownHull(point)),
                "drives:",
                "  - names: [" + names + "]",
                "    engine:",
                "      type: " + sizing.brief().engineType(),
                "      rated_power: "
                    + Unit.KILOWATT.show(sizing.ratedPower(), DIGITS)
                    + "  # the design point is at "
                    + Unit.PERCENT.show(sizing.brief().serviceLoad())
                    + " of this",
                "      rated_speed: " + Unit.RPM.show(sizing.brief().engineSpeed(), DIGITS),
                "    gearbox:",
                "      ratio: "
                    + Unit.ONE.show(sizing.gearRatio(), DIGITS)
                    + "  # the jet absorbs the rated power at the rated speed",
                "      efficiency: " + term.apply(Term.TRANSMISSION_EFFICIENCY),
                "    propulsor:",
                "      type: waterjet  # "
                    + sizing.pumpType()
                    + ", inlet "
                    + Unit.METRE.show(sizing.inletDiameter(), 3)
                    + ", rotor "
                    + Unit.METRE.show(sizing.rotorDiameter(), 3),
                "      nozzle_diameter: " + term.apply(Term.NOZZLE_DIAMETER),
                "      nozzle_height: " + term.apply(Term.NOZZLE_HEIGHT),
                "      inlet_loss: " + term.apply(Term.INLET_LOSS),
                "      nozzle_loss: " + term.apply(Term.NOZZLE_LOSS),
                "      pump_efficiency: "
                    + Unit.ONE.show(
                        point.get(Term.PUMP_EFFICIENCY) * point.get(Term.ROTATIVE_EFFICIENCY),
                        DIGITS)
                    + "  # pump times relative rotative"));
    point
        .givens()
        .duct()
        .ifPresent(
            duct ->
                lines.add(
                    "      duct: {length: "
                        + metres(duct.length())
                        + ", diameter: "
                        + metres(duct.diameter())
                        + ", roughness: "
                        + Unit.MILLIMETRE.show(duct.roughness(), DIGITS)
                        + ", entrance_loss: "
                        + Unit.ONE.show(duct.entranceLoss(), DIGITS)
                        + ", bend_length: "
                        + Unit.ONE.show(duct.bendLength(), DIGITS)
                        + "}"));
    lines.addAll(
        List.of(
            "      design:  # N_ss is "
                + Numbers.brief(point.get(Term.NSS))
                + " here, in zone "
                + point.zone().orElseThrow(),
            "        ship_speed: " + Unit.KNOT.show(point.get(Term.SPEED), DIGITS),
            "        shaft_power: " + term.apply(Term.SHAFT_POWER),
            "        shaft_speed: " + term.apply(Term.SHAFT_SPEED),
            "      cavitation:",
            "        zone_limits: "
                + Arrays.stream(point.givens().zoneLimits())
                    .mapToObj(limit -> Unit.ONE.show(limit, DIGITS))
                    .collect(Collectors.joining(", ", "[", "]"))));
    return String.join("\n", lines) + "\n";
  }

  public static String scenario(Sizing sizing) {
    double speed = sizing.point().get(Term.SPEED);
    return String.join(
        "\n",
        "format: 1",
        "name: " + YamlText.scalar(sizing.brief().name() + " from rest"),
        "vessel: vessel.yaml",
        "start: rest",
        "duration: 1 h",
        "stop_when: settled",
        "# max_zone: II  # would spare the pumps on the way up",
        "milestones: ["
            + Unit.KNOT.show(speed / 2)
            + ", "
            + Unit.KNOT.show(0.9 * speed)
            + ", "
            + Unit.KNOT.show(speed, DIGITS)
            + "]",
        "orders:",
        "  - {at: 0 s, throttle: 100 %, over: 10 s}",
        "");
  }

  private static String ownHull(DesignPoint point) {
    Givens givens = point.givens();
    Water water = givens.water();
    return "water:\n  density: "
        + Unit.KILOGRAM_PER_M3.show(water.density(), DIGITS)
        + "\n  viscosity: "
        + Unit.CENTISTOKES.show(water.viscosity(), DIGITS)
        + "\n  vapour_pressure: "
        + Unit.PASCAL.show(water.vapourPressure(), DIGITS)
        + "\nhull:\n  displacement: "
        + Unit.TONNE.show(givens.displacement().orElseThrow(), DIGITS)
        + (givens.length().isPresent()
            ? "\n  waterline_length: " + metres(givens.length().getAsDouble())
            : "")
        + "\n  wake_fraction: "
        + Unit.ONE.show(point.get(Term.WAKE_FRACTION), DIGITS)
        + "\n  thrust_deduction: "
        + Unit.ONE.show(point.get(Term.THRUST_DEDUCTION), DIGITS)
        + "\n"
        + "  resistance:\n"
        + "    method: table  # one point has no hump: give a whole curve before you trust an"
        + " acceleration time\n"
        + "    points: [["
        + Unit.KNOT.show(point.get(Term.SPEED), DIGITS)
        + ", "
        + Unit.KILONEWTON.show(point.get(Term.RESISTANCE), DIGITS)
        + "]]";
  }

  private static String metres(double length) {
    return Unit.METRE.show(length, DIGITS);
  }
}
