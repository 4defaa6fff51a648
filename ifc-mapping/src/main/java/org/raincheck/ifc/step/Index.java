package org.raincheck.ifc.step;

import java.util.Arrays;

/** Where each record lies, in the order of the file: about 20 bytes a record. Only read once it is sealed. */
final class Index {
    int count;
    int highestId;
    int[] ids;
    int[] starts;
    int[] ends;
    char[] types;

    /** A row plus one, either at its id or, where ids are sparse, in a hash table. */
    private int[] rows = new int[0];

    private boolean dense;
    private int[] firstOfType = new int[0];
    private int[] idsByType = new int[0];

    Index(int capacity) {
        ids = new int[capacity];
        starts = new int[capacity];
        ends = new int[capacity];
        types = new char[capacity];
    }

    void add(int id, int start, int end, int type) {
        if (count == ids.length) {
            int capacity = count + count / 2 + 16;
            ids = Arrays.copyOf(ids, capacity);
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
            types = Arrays.copyOf(types, capacity);
        }
        ids[count] = id;
        starts[count] = start;
        ends[count] = end;
        types[count++] = (char) type;
        if (id > highestId) {
            highestId = id;
        }
    }

    /** Builds the look-ups. Of records with one number, the first counts. */
    void seal(int typeCount, Damage damage) {
        dense = highestId <= 6L * count + 4096;
        rows = new int[dense ? highestId + 1 : Integer.highestOneBit(count + 1) * 4];
        firstOfType = new int[typeCount + 1];
        for (int row = 0; row < count; row++) {
            int slot = dense ? ids[row] : slotOf(ids[row]);
            if (rows[slot] == 0) {
                rows[slot] = row + 1;
                firstOfType[types[row] + 1]++;
            } else {
                damage.add(Damage.Kind.DUPLICATE_NUMBER, ids[row]);
                ids[row] = -1;
            }
        }
        for (int type = 0; type < typeCount; type++) {
            firstOfType[type + 1] += firstOfType[type];
        }
        groupByType();
    }

    private void groupByType() {
        int[] next = firstOfType.clone();
        idsByType = new int[count];
        for (int row = 0; row < count; row++) {
            if (ids[row] >= 0) {
                idsByType[next[types[row]]++] = ids[row];
            }
        }
    }

    /** Negative if no record has this number. */
    int rowOf(int id) {
        if (id < 0 || id > highestId) {
            return -1;
        }
        return rows[dense ? id : slotOf(id)] - 1;
    }

    private int slotOf(int id) {
        int mask = rows.length - 1;
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (rows[slot] != 0 && ids[rows[slot] - 1] != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** In the order of the file. */
    int[] idsOf(int type) {
        return Arrays.copyOfRange(idsByType, firstOfType[type], firstOfType[type + 1]);
    }
}
