package org.pondplan.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.pondplan.farm.BadInputException;

/** A file that is written whole or not at all, and never in the place of an input. */
record OutputFile(Path path) {

    /** Refuses, before any work is done, a place that cannot take the file. */
    static OutputFile at(Path path, String extension, List<Path> inputs) {
        for (Path input : inputs) {
            if (same(path, input)) {
                throw new BadInputException(
                        path + ": this is one of the inputs, and is never overwritten; give --out another name");
            }
        }
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": this is a folder; --out needs the name of a file");
        }
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            throw new BadInputException(path + ": the name must end in " + extension);
        }
        Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(path + ": there is no folder " + folder);
        }
        if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
            throw new BadInputException(path + ": the file or its folder is read-only; give --out another place");
        }
        return new OutputFile(path);
    }

    /** Writes beside the target and then renames, so that an earlier file survives any failure. */
    void write(byte[] content) {
        Path draft = path.resolveSibling(".pondplan-" + UUID.randomUUID() + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            String cause = e instanceof FileSystemException problem
                    ? Objects.requireNonNullElse(problem.getReason(), "access denied")
                    : e.getMessage();
            throw new BadInputException(
                    path + ": the file could not be written (" + cause + "). If it is open in Excel, close it."
                            + " Any earlier file of that name is unchanged.",
                    e);
        } finally {
            draft.toFile().delete();
        }
    }

    private static boolean same(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
