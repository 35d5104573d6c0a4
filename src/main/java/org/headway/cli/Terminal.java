package org.headway.cli;

import java.io.PrintWriter;

/** Where a command speaks: results to one stream, and warnings and progress to the other. */
record Terminal(PrintWriter out, PrintWriter err) {}
