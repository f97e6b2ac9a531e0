package xix.cli;

import picocli.CommandLine.Command;

@Command(
        name = "rebate",
        description = "Write drug rebate invoices, correct units, propose factors, or check a unit rebate amount.",
        subcommands = {
            RebateInvoicesCommand.class,
            RebateCorrectCommand.class,
            RebateFactorsCommand.class,
            RebateUraCommand.class
        })
final class RebateCommand {}
