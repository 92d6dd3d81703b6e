package narrowsieve.simd.internal;

/**
 * Feeds the kernel for gates, a few at a call. A gate finds its factor's planes in the {@link Hadamard} table, or in the
 * batches right after it. So that kernel can also multiply two batches, and a path sieve waits for only one to be
 * compiled. Positions are array offsets.
 */
final class Gates {
    /** Short calls get the kernel compiled whole and early, rather than twice by way of its loop. */
    private static final int IN_A_CALL = 8;

    private static final int BETWEEN_POLLS = 1024;

    /** Gate i adds factor i times batch i of bank 0 to the batch at bank 1. */
    private static final Circuit PRODUCTS = products();

    private final Kernel kernel;
    private final long[] memory;
    private final int bits;
    private final int words;
    private final Runnable poll;
    private final char[] factorRows;

    private final int tableLength;
    private final char[] gatheredRows;

    /** Owns as many {@link #batches} after the table. */
    Gates(Kernel kernel, long[] memory, int bits, int lanes, Runnable poll) {
        this.kernel = kernel;
        this.memory = memory;
        this.bits = bits;
        this.poll = poll;
        words = lanes / Long.SIZE;
        tableLength = Hadamard.length(lanes);
        gatheredRows = new char[IN_A_CALL * bits];
        factorRows = new char[IN_A_CALL * bits];
        for (int plane = 0; plane < factorRows.length; plane++) {
            factorRows[plane] = (char) (tableLength + plane * words);
        }
    }

    /** The first batch after the table. */
    int factors() {
        return (int) memory[Kernel.TABLE_START] + tableLength;
    }

    static int batches(int slots) {
        return slots > 1 ? 2 * IN_A_CALL : IN_A_CALL;
    }

    /** See {@link Workspace#run}. */
    int run(Circuit circuit, int position, int gates, FormRows forms, int firstForm, int usedSlots) {
        int at = position;
        for (int done = 0; done < gates; done += IN_A_CALL) {
            if (done % BETWEEN_POLLS == 0) {
                poll.run();
            }
            int firstRow = (firstForm + done) * bits;
            int rows = Math.min(gates - done, IN_A_CALL) * bits;
            if (usedSlots > 1) {
                gather(forms, firstRow, rows, usedSlots);
                at = kernel.gates(memory, circuit.code(), at, gatheredRows, 0, rows);
            } else {
                at = kernel.gates(memory, circuit.code(), at, forms.rows(), firstRow, firstRow + rows);
            }
        }
        return at;
    }

    /** See {@link Workspace#dot}. */
    void dot(int to, int left, int right, int length) {
        int stride = bits * words;
        long firstBank = memory[0];
        long secondBank = memory[1];
        memory[1] = to;
        for (int done = 0; done < length; done += IN_A_CALL) {
            int gates = Math.min(IN_A_CALL, length - done);
            System.arraycopy(memory, left + done * stride, memory, factors(), gates * stride);
            memory[0] = right + (long) done * stride;
            kernel.gates(memory, PRODUCTS.code(), 0, factorRows, 0, gates * bits);
        }
        memory[0] = firstBank;
        memory[1] = secondBank;
    }

    /**
     * Puts one call's factors together from several slots' rows, in the later half of this object's batches. A row beyond the
     * table stands for a batch that earlier gates of the same call may change, so it is read in place.
     */
    private void gather(FormRows forms, int firstRow, int rows, int usedSlots) {
        int gathered = IN_A_CALL * bits * words;
        forms.gather(memory, factors() + gathered, firstRow, rows, usedSlots);
        char[] own = forms.rows();
        for (int i = 0; i < rows; i++) {
            char row = own[firstRow + i];
            boolean inPlace = row >= tableLength;
            gatheredRows[i] = inPlace ? row : (char) (tableLength + gathered + i * words);
        }
    }

    private static Circuit products() {
        Circuit circuit = new Circuit(0);
        for (int gate = 0; gate < IN_A_CALL; gate++) {
            circuit.gate(Circuit.operand(1, 0), Circuit.operand(1, 0)).source(Circuit.operand(0, gate));
        }
        return circuit;
    }
}
