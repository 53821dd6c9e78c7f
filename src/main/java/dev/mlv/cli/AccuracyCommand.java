package dev.mlv.cli;

import picocli.CommandLine.Command;

@Command(name = "accuracy")
final class AccuracyCommand {}
