package dev.mlv.cli;

import picocli.CommandLine.Command;

@Command(name = "init")
final class InitCommand {}
