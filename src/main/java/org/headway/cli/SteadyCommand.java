package org.headway.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headway.input.Input;
import org.headway.input.VesselReader;
import org.headway.output.OutputFolder;
import org.headway.report.Report;
import org.headway.report.SteadyReport;
import org.headway.steady.SteadyState;
import org.headway.vessel.Vessel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "steady",
    description = "Finds operating points, top speed, engine matching and the thrust map.",
    footer = {"", "Example: headway steady fpb61/vessel.yaml --speeds 20kn,30kn"})
final class SteadyCommand extends Job {
  @Parameters(
      paramLabel = "VESSEL",
      description = "A vessel file, or a scenario for its vessel and conditions.")
  Path file = Path.of("");

  @Option(
      names = "--speeds",
      split = ",",
      paramLabel = "SPEED",
      order = 1,
      description = "Default: every whole knot, and the top speed.")
  List<String> speeds = new ArrayList<>();

  @Option(
      names = "--stopped",
      split = ",",
      paramLabel = "DRIVE",
      order = 2,
      description = "Drives that do not run.")
  List<String> stopped = new ArrayList<>();

  SteadyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String usualFolder() {
    return folderFor(file);
  }

  @Override
  Optional<Report> work(OutputFolder folder) {
    Input input = Input.ofVessel(file, changes());
    Vessel vessel = input.build(VesselReader::read);
    note(input, vessel.name(), IN_TIME_ONLY.asPredicate(), folder);
    return Optional.of(
        new SteadyReport(
            input.locating(
                () ->
                    SteadyState.of(
                        vessel,
                        VesselReader.indices(vessel, stopped, "--stopped"),
                        speeds(speeds)))));
  }
}
