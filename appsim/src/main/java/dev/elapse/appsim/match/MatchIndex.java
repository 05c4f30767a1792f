package dev.elapse.appsim.match;

import static dev.elapse.appsim.match.Matchable.ANY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the oldest overlapping item of a long queue in constant time. A query is of one of four shapes, by whether it
 * names a source and a tag; each shape gets its buckets when it is first asked.
 */
final class MatchIndex {
    private static final int NAMES_SOURCE = 1;
    private static final int NAMES_TAG = 2;

    private record Key(int context, int source, int tag) {
        static Key of(int named, int context, int source, int tag) {
            return new Key(context, (named & NAMES_SOURCE) == 0 ? ANY : source, (named & NAMES_TAG) == 0 ? ANY : tag);
        }

        @Override
        public int hashCode() {
            // The default multiplier, 31, makes small sources and tags collide.
            return (context * 0x9E3779B1 + source) * 0x85EBCA6B + tag;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && context == key.context && source == key.source && tag == key.tag;
        }
    }

    /** An item's place in the bucket of one shape. A bucket is a ring of these, and the shape holds its oldest. */
    static final class Card {
        private final Shape shape;
        private final Key key;
        private final Matchable item;
        private final long age;
        private final @Nullable Card ofOtherShape;
        private Card older = this;
        private Card younger = this;
        private boolean oldest;

        private Card(Shape shape, Matchable item) {
            this.shape = shape;
            this.key = Key.of(shape.named, item.context, item.source, item.tag);
            this.item = item;
            this.age = shape.filed++;
            this.ofOtherShape = item.card;
        }
    }

    private static final class Shape {
        final int named;
        final Map<Key, Card> oldestByKey = new HashMap<>();
        long filed;

        Shape(int named) {
            this.named = named;
        }

        void file(Matchable item) {
            Card card = new Card(this, item);
            item.card = card;
            Card oldest = oldestByKey.putIfAbsent(card.key, card);
            card.oldest = oldest == null;
            if (oldest != null) {
                card.older = oldest.older;
                card.younger = oldest;
                oldest.older.younger = card;
                oldest.older = card;
            }
        }

        void unfile(Card card) {
            card.older.younger = card.younger;
            card.younger.older = card.older;
            if (card.younger.equals(card)) {
                oldestByKey.remove(card.key);
            } else if (card.oldest) {
                card.younger.oldest = true;
                oldestByKey.put(card.key, card.younger);
            }
        }
    }

    private final List<Shape> shapes = new ArrayList<>();

    void add(Matchable item) {
        for (Shape shape : shapes) {
            shape.file(item);
        }
    }

    void remove(Matchable item) {
        for (Card card = item.card; card != null; card = card.ofOtherShape) {
            card.shape.unfile(card);
        }
        item.card = null;
    }

    /** Searches the queue that starts with {@code first}. */
    @Nullable
    Matchable find(@Nullable Matchable first, int context, int source, int tag) {
        Shape shape = shape((source == ANY ? 0 : NAMES_SOURCE) | (tag == ANY ? 0 : NAMES_TAG), first);
        Card oldest = null;
        // An item may itself have a wildcard where the query names something.
        for (int named = 0; named <= shape.named; named++) {
            Card card = (named & ~shape.named) == 0 ? shape.oldestByKey.get(Key.of(named, context, source, tag)) : null;
            if (card != null && (oldest == null || card.age < oldest.age)) {
                oldest = card;
            }
        }
        return oldest == null ? null : oldest.item;
    }

    private Shape shape(int named, @Nullable Matchable first) {
        for (Shape shape : shapes) {
            if (shape.named == named) {
                return shape;
            }
        }
        Shape shape = new Shape(named);
        for (Matchable item = first; item != null; item = item.next) {
            shape.file(item);
        }
        shapes.add(shape);
        return shape;
    }
}
