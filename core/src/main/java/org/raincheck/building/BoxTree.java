package org.raincheck.building;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the boxes that touch another. It is a tree of our own: a large building needs millions of searches, which took
 * a fifth of its check with the trees of JTS. Those also ignore height, and so return every storey. Safe for several threads.
 */
public final class BoxTree {
    private final @Nullable Branch root;

    /** One box, or two halves. Its sides are fields, since Java's quick compiler checks every index of an array. */
    private static final class Branch {
        final double minX;
        final double minY;
        final double minZ;
        final double maxX;
        final double maxY;
        final double maxZ;
        final int number;
        final @Nullable Branch low;
        final @Nullable Branch high;

        Branch(Box box, int number) {
            minX = box.min().xM();
            minY = box.min().yM();
            minZ = box.min().zM();
            maxX = box.max().xM();
            maxY = box.max().yM();
            maxZ = box.max().zM();
            this.number = number;
            low = null;
            high = null;
        }

        Branch(Branch low, Branch high) {
            minX = low.minX < high.minX ? low.minX : high.minX;
            minY = low.minY < high.minY ? low.minY : high.minY;
            minZ = low.minZ < high.minZ ? low.minZ : high.minZ;
            maxX = low.maxX > high.maxX ? low.maxX : high.maxX;
            maxY = low.maxY > high.maxY ? low.maxY : high.maxY;
            maxZ = low.maxZ > high.maxZ ? low.maxZ : high.maxZ;
            number = -1;
            this.low = low;
            this.high = high;
        }

        boolean hasNan() {
            return Double.isNaN(minX)
                    || Double.isNaN(minY)
                    || Double.isNaN(minZ)
                    || Double.isNaN(maxX)
                    || Double.isNaN(maxY)
                    || Double.isNaN(maxZ);
        }

        double twiceMiddle(int axis) {
            return axis == 0 ? minX + maxX : axis == 1 ? minY + maxY : minZ + maxZ;
        }
    }

    /** Each box is known by its place in the list. A null is never found. */
    public BoxTree(List<? extends @Nullable Box> all) {
        Branch[] leaves = new Branch[all.size()];
        int count = 0;
        for (int number = 0; number < leaves.length; number++) {
            Box box = all.get(number);
            Branch leaf = box == null ? null : new Branch(box, number);
            // A box with a side that is not a number touches nothing, and would hide the others of its branch.
            if (leaf != null && !leaf.hasNan()) {
                leaves[count++] = leaf;
            }
        }
        root = count == 0 ? null : join(leaves, 0, count);
    }

    /** In ascending order. */
    public int[] touching(Box box) {
        Search search = new Search(new Branch(box, -1));
        search.visit(root);
        int[] found = Arrays.copyOf(search.found, search.count);
        if (found.length > 1) {
            Arrays.sort(found);
        }
        return found;
    }

    private static final class Search {
        private final Branch wanted;
        private int[] found = new int[8];
        private int count;

        Search(Branch wanted) {
            this.wanted = wanted;
        }

        void visit(@Nullable Branch first) {
            Branch box = wanted;
            for (Branch at = first;
                    at != null
                            && at.minX <= box.maxX
                            && box.minX <= at.maxX
                            && at.minY <= box.maxY
                            && box.minY <= at.maxY
                            && at.minZ <= box.maxZ
                            && box.minZ <= at.maxZ;
                    at = at.high) {
                if (at.low != null) {
                    visit(at.low);
                } else {
                    found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                    found[count++] = at.number;
                }
            }
        }
    }

    private static Branch join(Branch[] leaves, int from, int to) {
        if (to - from == 1) {
            return leaves[from];
        }
        if (to - from > 2) {
            partition(leaves, from, to, widestAxis(leaves, from, to));
        }
        return new Branch(join(leaves, from, (from + to) / 2), join(leaves, (from + to) / 2, to));
    }

    /** That along which their middles lie furthest apart. */
    private static int widestAxis(Branch[] leaves, int from, int to) {
        int widest = 0;
        double most = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int place = from; place < to; place++) {
                double middle = leaves[place].twiceMiddle(axis);
                least = middle < least ? middle : least;
                greatest = middle > greatest ? middle : greatest;
            }
            if (greatest - least > most) {
                most = greatest - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Puts the lower half first, by Hoare's selection. */
    private static void partition(Branch[] leaves, int from, int to, int axis) {
        int half = (from + to) / 2;
        for (int low = from, high = to - 1; low < high; ) {
            double pivot = leaves[half].twiceMiddle(axis);
            int left = low;
            int right = high;
            while (left <= right) {
                while (leaves[left].twiceMiddle(axis) < pivot) {
                    left++;
                }
                while (leaves[right].twiceMiddle(axis) > pivot) {
                    right--;
                }
                if (left <= right) {
                    Branch moved = leaves[left];
                    leaves[left++] = leaves[right];
                    leaves[right--] = moved;
                }
            }
            low = right < half ? left : low;
            high = half < left ? right : high;
        }
    }
}
