package org.raincheck.base;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a pure function, and forgets them all when it is full, so that a server does not grow. Safe
 * for several threads, which never wait for each other: two may work out the same result.
 */
public final class Memo<K, V> {
    private final int capacity;
    private final Map<K, V> known = new ConcurrentHashMap<>();

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Function<K, V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.apply(key);
            if (known.size() >= capacity) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}
