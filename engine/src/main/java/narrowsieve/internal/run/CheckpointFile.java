package narrowsieve.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import narrowsieve.CheckpointException;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a {@link Journal}, as docs/long-runs.md lays it out. It uses streams rather than channels, which an
 * interrupt would close just when the last save matters.
 */
final class CheckpointFile {
    private static final byte[] MAGIC = "narrowsieve checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    static final int VERSION = 2;
    private static final int MAX_LINKS = 40;

    private CheckpointFile() {}

    record Header(int version, long input, String question, String method, long seed, int vectorBits) {}

    record Contents(Header header, String plan, Map<Long, Journal.Progress> entries) {}

    /** Returns null if there is no such file, or if it is empty, as {@code mktemp} leaves it. */
    static @Nullable Contents read(Path file) {
        if (Files.notExists(file)) {
            return null;
        }
        // A save would replace a device such as /dev/null, which reads as empty, and reading a pipe could block.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw refusal(file, "a checkpoint must be a regular file");
        }
        byte[] body;
        try (InputStream in = new FileInputStream(file.toFile())) {
            byte[] start = in.readNBytes(MAGIC.length);
            if (start.length == 0) {
                return null;
            }
            if (!Arrays.equals(start, MAGIC)) {
                throw refusal(file, "this is not a narrowsieve checkpoint, or its start is damaged");
            }
            body = in.readAllBytes();
        } catch (IOException e) {
            throw refusal(file, "the checkpoint cannot be read (" + e.getMessage() + ")");
        }
        int length = body.length - Integer.BYTES;
        if (length < Integer.BYTES || ByteBuffer.wrap(body).getInt(length) != checksum(body, length)) {
            throw refusal(file, "the checkpoint is damaged: its checksum does not match");
        }
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(body, 0, length))) {
            int version = in.readInt();
            if (version < 1 || version > VERSION) {
                throw refusal(file, "the checkpoint has format version " + version + ", which needs a later release");
            }
            return parse(version, in);
        } catch (IOException e) {
            throw refusal(file, "the checkpoint is damaged: it ends too early");
        }
    }

    private static Contents parse(int version, DataInputStream in) throws IOException {
        Header header = new Header(version, in.readLong(), in.readUTF(), in.readUTF(), in.readLong(), in.readInt());
        String plan = in.readUTF();
        Map<Long, Journal.Progress> entries = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            long key = in.readLong();
            long trial = in.readLong();
            long subsets = in.readLong();
            int length = in.readInt();
            if (length < 0 || length > in.available() / Integer.BYTES) {
                throw new IOException("bad length");
            }
            int[] pairs = new int[length];
            for (int i = 0; i < length; i++) {
                pairs[i] = in.readInt();
            }
            entries.put(key, new Journal.Progress(trial, subsets, pairs));
        }
        return new Contents(header, plan, entries);
    }

    /** Writes beside the file and renames, so that a kill at any moment leaves the old contents or the new. */
    static void write(Path file, Contents contents) {
        try {
            Path target = behindLinks(file.toAbsolutePath());
            Path partial = target.resolveSibling(target.getFileName() + ".partial");
            byte[] body = format(contents);
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                copyPermissions(target, partial);
                out.write(MAGIC);
                out.write(body);
                out.write(ByteBuffer.allocate(Integer.BYTES)
                        .putInt(checksum(body, body.length))
                        .array());
                out.getFD().sync();
            } catch (IOException e) {
                if (Files.isRegularFile(partial)) {
                    Files.delete(partial);
                }
                throw e;
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            syncFolderOf(target);
        } catch (IOException e) {
            throw new CheckpointException(file + ": the checkpoint cannot be written (" + e.getMessage() + ")");
        }
    }

    /** Unlike {@code toRealPath}, this follows a link to a file that is yet to be made. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** A file from {@code mktemp} is private, and stays so. */
    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // This is the first save, or the file system has no such permissions.
        }
    }

    /** Makes the rename survive a power cut. Only a channel can, so an interrupt is put off until it is done. */
    private static void syncFolderOf(Path file) {
        boolean interrupted = Thread.interrupted();
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some network file systems cannot sync a folder. The file itself is saved.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static byte[] format(Contents contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(contents.header().version());
        out.writeLong(contents.header().input());
        out.writeUTF(contents.header().question());
        out.writeUTF(contents.header().method());
        out.writeLong(contents.header().seed());
        out.writeInt(contents.header().vectorBits());
        out.writeUTF(contents.plan());
        out.writeInt(contents.entries().size());
        for (Map.Entry<Long, Journal.Progress> entry : contents.entries().entrySet()) {
            out.writeLong(entry.getKey());
            out.writeLong(entry.getValue().trial());
            out.writeLong(entry.getValue().subsets());
            out.writeInt(entry.getValue().nonzeroSums().length);
            for (int value : entry.getValue().nonzeroSums()) {
                out.writeInt(value);
            }
        }
        return bytes.toByteArray();
    }

    private static int checksum(byte[] body, int length) {
        CRC32 crc = new CRC32();
        crc.update(body, 0, length);
        return (int) crc.getValue();
    }

    private static CheckpointException refusal(Path file, String cause) {
        return new CheckpointException(file + ": " + cause + "; the file is left as it was");
    }
}
