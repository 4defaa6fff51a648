package org.raincheck.ifc.rooms;

import java.util.Comparator;
import org.raincheck.building.Room;

/** The order of a room schedule, which does not depend on the order of the file's records. */
enum RoomOrder implements Comparator<Room> {
    BY_STOREY_AND_NAME;

    @Override
    public int compare(Room first, Room second) {
        int order = Double.compare(first.storey().elevationM(), second.storey().elevationM());
        order = order != 0
                ? order
                : first.storey().name().compareTo(second.storey().name());
        order = order != 0
                ? order
                : naturally(first.identity().label(), second.identity().label());
        return order != 0
                ? order
                : first.identity().globalId().compareTo(second.identity().globalId());
    }

    /** Room 9 comes before room 10. */
    private static int naturally(String first, String second) {
        for (int i = 0; i < first.length() && i < second.length(); i++) {
            if (isDigit(first, i) && isDigit(second, i) && !isDigit(first, i - 1)) {
                int longer = endOfNumber(first, i) - endOfNumber(second, i);
                if (longer != 0) {
                    return longer;
                }
            }
            if (first.charAt(i) != second.charAt(i)) {
                return first.charAt(i) - second.charAt(i);
            }
        }
        return first.length() - second.length();
    }

    private static int endOfNumber(String text, int start) {
        int end = start;
        while (isDigit(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
