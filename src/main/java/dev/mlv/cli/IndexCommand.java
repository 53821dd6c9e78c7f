package dev.mlv.cli;

import picocli.CommandLine.Command;

@Command(name = "index")
final class IndexCommand {}
