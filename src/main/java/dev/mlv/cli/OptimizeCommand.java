package dev.mlv.cli;

import picocli.CommandLine.Command;

@Command(name = "optimize")
final class OptimizeCommand {}
