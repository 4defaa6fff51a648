package org.raincheck.ifc.step;

import java.util.Arrays;

/**
 * Where each record lies, in about 25 bytes a record. It is complete after every addition: a further loop over all
 * records would run interpreted for much of a short check.
 */
final class RecordIndex {
    int count;
    int highestId;
    int[] starts;
    int[] ends;
    char[] types;

    private final int denseLimit;
    private final int[][] idsOfType = new int[SizeLimits.TYPES][];
    private final int[] countOfType = new int[SizeLimits.TYPES];

    /** A row plus one, at its id. */
    private int[] dense = new int[1024];

    /** For ids past the dense limit, a hash table with the id in the high half and the row plus one in the low. */
    private long[] sparse = new long[16];

    private int sparseCount;

    RecordIndex(int fileBytes) {
        starts = new int[fileBytes / 64];
        ends = new int[starts.length];
        types = new char[starts.length];
        denseLimit = fileBytes / 12 + 4096;
    }

    /** False if the number is taken. */
    boolean add(int id, int start, int end, int type) {
        if (id <= highestId && rowOf(id) >= 0) {
            return false;
        }
        if (count == starts.length) {
            int capacity = count + count / 2 + 16;
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
            types = Arrays.copyOf(types, capacity);
        }
        starts[count] = start;
        ends[count] = end;
        types[count++] = (char) type;
        highestId = id > highestId ? id : highestId;
        if (id >= denseLimit) {
            addSparse((long) id << 32 | count);
        } else {
            if (id >= dense.length) {
                dense = Arrays.copyOf(dense, Math.min(denseLimit, 2 * id));
            }
            dense[id] = count;
        }
        int known = countOfType[type]++;
        if (known == 0 || known == idsOfType[type].length) {
            idsOfType[type] = known == 0 ? new int[16] : Arrays.copyOf(idsOfType[type], 2 * known);
        }
        idsOfType[type][known] = id;
        return true;
    }

    private void addSparse(long entry) {
        if (2 * ++sparseCount > sparse.length) {
            long[] old = sparse;
            sparse = new long[2 * old.length];
            for (long kept : old) {
                if (kept != 0) {
                    sparse[slotOf((int) (kept >>> 32))] = kept;
                }
            }
        }
        sparse[slotOf((int) (entry >>> 32))] = entry;
    }

    /** Negative if no record has this number. */
    int rowOf(int id) {
        if (id >= denseLimit) {
            return (int) sparse[slotOf(id)] - 1;
        }
        return id >= 0 && id < dense.length ? dense[id] - 1 : -1;
    }

    private int slotOf(int id) {
        int mask = sparse.length - 1;
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (sparse[slot] != 0 && sparse[slot] >>> 32 != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** In the order of the file. */
    int[] idsOf(int type) {
        return countOfType[type] == 0 ? new int[0] : Arrays.copyOf(idsOfType[type], countOfType[type]);
    }
}
