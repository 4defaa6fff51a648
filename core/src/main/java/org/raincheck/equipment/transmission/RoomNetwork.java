package org.raincheck.equipment.transmission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.raincheck.base.Progress;
import org.raincheck.base.Workers;
import org.raincheck.equipment.fabric.Fabric;
import org.raincheck.spectrum.Bands;
import org.raincheck.spectrum.Spectrum;

/**
 * Adds to a solved network the sound that further links let through, such as doors that leak more than it has them do.
 * Only the rooms are solved again, each joined to the next as in EN 12354-1: directly, and across one junction.
 */
final class RoomNetwork implements Propagation.Solver {
    /** A sweep that changes no value by more than this part of it is the last. */
    private static final double TOLERANCE = 5e-3;

    /** A mean squared pressure 100 dB below that of one watt in 1 m² of absorption need not settle. */
    private static final double NEGLIGIBLE = 1e-10;

    private static final int MOST_SWEEPS = 10_000;
    private static final int NAMING_BAND = Bands.indexOf(500);

    private final Fabric fabric;
    private final IntFunction<Map<Integer, double[]>> openAreasM2;
    private final List<Fabric.Link> further;
    private final IntFunction<Transfer> without;
    private final Map<Integer, List<Fabric.Link>> furtherByRoom = new HashMap<>();
    private final Map<Integer, Row> rows = new ConcurrentHashMap<>();

    /** A room's neighbours, with the open area from each over that of all the room's losses. */
    private static final class Row {
        final int[] rooms;
        final double[][] weights;
        final double[] totalM2;

        Row(int own, Map<Integer, double[]> areasM2) {
            totalM2 = Objects.requireNonNull(areasM2.remove(own));
            rooms = areasM2.keySet().stream().mapToInt(room -> room).toArray();
            weights = areasM2.values().toArray(double[][]::new);
            for (int band = 0; band < Bands.COUNT; band++) {
                for (double[] areaM2 : weights) {
                    areaM2[band] /= totalM2[band];
                }
            }
        }
    }

    /**
     * @param openAreasM2 for a room, the open area that stands for all the ways from each other room, and under its own
     *     number that of all its losses
     * @param without the transfer from a node, without the further links
     */
    RoomNetwork(
            Fabric fabric,
            IntFunction<Map<Integer, double[]>> openAreasM2,
            List<Fabric.Link> further,
            IntFunction<Transfer> without) {
        this.fabric = fabric;
        this.openAreasM2 = openAreasM2;
        this.further = further;
        this.without = without;
        for (Fabric.Link link : further) {
            furtherByRoom
                    .computeIfAbsent(link.room(), unused -> new ArrayList<>())
                    .add(link);
            furtherByRoom
                    .computeIfAbsent(link.otherRoom(), unused -> new ArrayList<>())
                    .add(new Fabric.Link(link.otherRoom(), link.room(), link.openAreaM2()));
        }
    }

    @Override
    public List<Transfer> solve(List<Integer> nodes, Progress progress) {
        return new Workers(Progress.NONE).map("", nodes, this::solve);
    }

    @Override
    public Propagation.Solver with(List<Fabric.Link> more, IntFunction<Transfer> unused) {
        return new RoomNetwork(
                fabric,
                openAreasM2,
                Stream.concat(further.stream(), more.stream()).toList(),
                without);
    }

    /** The unknowns are the changes in each room's absorbed power over its absorption, which goes with its pressure. */
    private Transfer solve(int node) {
        Transfer base = without.apply(node);
        int[] rooms = base.rooms().toArray();
        double[][] known = new double[rooms.length][];
        Arrays.setAll(known, slot -> perArea(base, rooms[slot]));
        double[][] inputs = new double[rooms.length][];
        Arrays.setAll(inputs, slot -> input(rooms[slot], base, known));
        double[][] changes = changes(base, rooms, known, inputs);
        float[] shares = new float[rooms.length * Bands.COUNT];
        for (int slot = 0; slot < rooms.length; slot++) {
            Spectrum absorptionM2 = fabric.absorptionM2().get(rooms[slot]);
            for (int band = 0; band < Bands.COUNT; band++) {
                shares[slot * Bands.COUNT + band] =
                        (float) (Math.max(0, known[slot][band] + changes[slot][band]) * absorptionM2.ratio(band));
            }
        }
        Transfer sum = base.with(shares, room -> List.of());
        return base.with(shares, room -> ways(node, room, base, sum));
    }

    private double[] perArea(Transfer transfer, int room) {
        double[] values = transfer.shares(room);
        Spectrum absorptionM2 = fabric.absorptionM2().get(room);
        for (int band = 0; band < values.length; band++) {
            values[band] /= absorptionM2.ratio(band);
        }
        return values;
    }

    /** What the further links bring into a room, or take out of it, at the levels that are known. */
    private double[] input(int room, Transfer base, double[][] known) {
        double[] input = new double[Bands.COUNT];
        double[] own = known[base.slot(room)];
        double[] totalM2 = row(room).totalM2;
        for (Fabric.Link link : furtherByRoom.getOrDefault(room, List.of())) {
            int other = base.slot(link.otherRoom());
            for (int band = 0; band < input.length && other >= 0; band++) {
                input[band] += link.openAreaM2().ratio(band) * (known[other][band] - own[band]) / totalM2[band];
            }
        }
        return input;
    }

    /** By Gauss and Seidel, the loudest room first, since that is the way that sound takes. */
    private double[][] changes(Transfer base, int[] rooms, double[][] known, double[][] inputs) {
        double[][] changes = new double[rooms.length][Bands.COUNT];
        Row[] own = new Row[rooms.length];
        Arrays.setAll(own, slot -> row(rooms[slot]));
        int[] order = IntStream.range(0, rooms.length)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> -known[slot][NAMING_BAND]))
                .mapToInt(slot -> slot)
                .toArray();
        double[] sum = new double[Bands.COUNT];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            boolean moved = false;
            for (int slot : order) {
                System.arraycopy(inputs[slot], 0, sum, 0, sum.length);
                for (int n = 0; n < own[slot].rooms.length; n++) {
                    int other = base.slot(own[slot].rooms[n]);
                    if (other >= 0) {
                        addProducts(sum, own[slot].weights[n], changes[other]);
                    }
                }
                moved = moved || differs(sum, changes[slot], known[slot]);
                System.arraycopy(sum, 0, changes[slot], 0, sum.length);
            }
            if (!moved) {
                return changes;
            }
        }
        throw new ArithmeticException("The sound through the doors does not settle");
    }

    private static void addProducts(double[] sum, double[] weights, double[] values) {
        for (int band = 0; band < sum.length; band++) {
            sum[band] += weights[band] * values[band];
        }
    }

    private static boolean differs(double[] change, double[] before, double[] known) {
        for (int band = 0; band < change.length; band++) {
            if (Math.abs(change[band] - before[band])
                    > TOLERANCE * (known[band] + Math.abs(change[band]) + NEGLIGIBLE)) {
                return true;
            }
        }
        return false;
    }

    private Row row(int room) {
        return rows.computeIfAbsent(room, unused -> {
            Map<Integer, double[]> areasM2 = new TreeMap<>();
            openAreasM2.apply(room).forEach((other, areaM2) -> areasM2.put(other, areaM2.clone()));
            for (Fabric.Link link : furtherByRoom.getOrDefault(room, List.of())) {
                for (int end : new int[] {room, link.otherRoom()}) {
                    double[] areaM2 = areasM2.computeIfAbsent(end, other -> new double[Bands.COUNT]);
                    Arrays.setAll(
                            areaM2, band -> areaM2[band] + link.openAreaM2().ratio(band));
                }
            }
            return new Row(room, areasM2);
        });
    }

    /** What a room gains is put down to the chain of rooms that each feed the next most. */
    private List<Transfer.Way> ways(int node, int room, Transfer base, Transfer sum) {
        List<Integer> route = new ArrayList<>();
        int here = room;
        do {
            here = loudestFeeder(here, sum);
            if (here >= 0) {
                route.add(0, fabric.nodeOfRoom(here));
            }
        } while (here >= 0 && sum.share(here, NAMING_BAND) > 2 * base.share(here, NAMING_BAND));
        List<Transfer.Way> ways = base.ways(room);
        if (!route.isEmpty()) {
            if (!route.contains(node)) {
                route.add(0, node);
            }
            Transfer.Way way = new Transfer.Way(route);
            for (int band = 0; band < Bands.COUNT; band++) {
                way.add(band, Math.max(0, sum.share(room, band) - base.share(room, band)));
            }
            ways.add(way);
        }
        return ways;
    }

    /** Of the neighbours that are louder than the room; or -1. */
    private int loudestFeeder(int room, Transfer transfer) {
        IntToDoubleFunction level = any -> transfer.share(any, NAMING_BAND)
                / fabric.absorptionM2().get(any).ratio(NAMING_BAND);
        Row row = row(room);
        double own = level.applyAsDouble(room);
        int loudest = -1;
        double most = 0;
        for (int n = 0; n < row.rooms.length; n++) {
            double entering = row.weights[n][NAMING_BAND] * (level.applyAsDouble(row.rooms[n]) - own);
            if (entering > most) {
                most = entering;
                loudest = row.rooms[n];
            }
        }
        return loudest;
    }
}
