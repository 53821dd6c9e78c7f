package dev.mlv.cli;

import picocli.CommandLine.Command;

@Command(name = "deploy")
final class DeployCommand {}
