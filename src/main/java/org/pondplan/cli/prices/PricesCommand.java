package org.pondplan.cli.prices;

import picocli.CommandLine.Command;

@Command(
        name = "prices",
        description = "List and show price tables, or make one from market prices.",
        subcommands = {PricesListCommand.class, PricesShowCommand.class, PricesImportCommand.class})
public final class PricesCommand {}
