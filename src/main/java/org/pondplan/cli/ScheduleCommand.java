package org.pondplan.cli;

import static org.pondplan.language.Text.say;

import org.pondplan.input.FarmFile;
import org.pondplan.job.ScheduleJob;
import org.pondplan.job.files.FarmFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "schedule", description = "Find the best calendar for a farm's ponds, and write its business plan.")
final class ScheduleCommand extends FarmCommand {

    @Mixin
    private FarmWorkbook out;

    @Override
    public void run() {
        FarmFolder farm = files.open(job);
        FarmFile file = farm.file();
        ScheduleJob schedule = new ScheduleJob(farm.setup(), farm.prices(), job.warnings());
        job.answer(
                () -> schedule.run(job.seed(), job.progress(say("Scheduling"))),
                out.file(file.farm(), "schedule", farm.inputs()),
                say("Business plan: {0}"));
    }
}
