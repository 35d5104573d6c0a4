package org.headway.cli;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.headway.input.FileKind;
import org.headway.notice.RefusalException;
import org.headway.output.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "schema",
    description =
        "Prints the JSON Schema of a kind of file, with which editors complete and check keys.",
    footer = {"", "Example: headway schema vessel > vessel.schema.json"})
final class SchemaCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "KIND", description = "vessel, scenario, design-point, brief or study.")
  String kind = "";

  @Override
  public void run() {
    FileKind chosen =
        Arrays.stream(FileKind.values())
            .filter(each -> each.label().equals(kind))
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "KIND",
                        "give one of "
                            + Arrays.stream(FileKind.values())
                                .map(FileKind::label)
                                .collect(Collectors.joining(", "))
                            + "."));
    Objects.requireNonNull(spec).commandLine().getOut().print(Json.text(chosen.schema(), true));
  }
}
