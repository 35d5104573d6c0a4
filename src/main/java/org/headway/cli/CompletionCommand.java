package org.headway.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {"", "Example: source <(headway completion)"})
record CompletionCommand(Terminal terminal, CommandLine commands) implements Runnable {
  @Override
  public void run() {
    terminal.out().print(AutoComplete.bash("headway", commands));
  }
}
