package dev.mlv.cli;

import picocli.CommandLine.Command;

@Command(name = "weights")
final class WeightsCommand {}
