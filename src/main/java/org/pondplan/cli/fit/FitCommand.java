package org.pondplan.cli.fit;

import picocli.CommandLine.Command;

@Command(
        name = "fit",
        description = "Estimate growth, mortality or recruitment from a table of observations.",
        subcommands = {
            FitGrowthCommand.class,
            FitLengthsCommand.class,
            FitMortalityCommand.class,
            FitRecruitmentCommand.class
        })
public final class FitCommand {}
