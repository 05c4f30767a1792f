package dev.elapse.whoa.wire;

import dev.elapse.core.wire.Portable;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what one peer's {@link Encoder} wrote. */
final class Decoder {
    private final ClassLoader loader;
    private final Deque<ByteBuffer> frames = new ArrayDeque<>();
    private final List<Class<?>> classes = new ArrayList<>();
    private final @Nullable Object[] kept = new Object[Code.SLOTS];
    private int nextSlot;

    Decoder(ClassLoader loader) {
        this.loader = loader;
    }

    void add(ByteBuffer frame) {
        if (frame.hasRemaining()) {
            frames.addLast(frame);
        }
    }

    boolean hasMore() {
        while (!frames.isEmpty() && !frames.getFirst().hasRemaining()) {
            frames.removeFirst();
        }
        return !frames.isEmpty();
    }

    @Nullable
    Object read() {
        short code = frame().getShort();
        return switch (code) {
            case Code.NULL -> null;
            case Code.KEPT -> kept[frame().getShort()];
            case Code.KEEP -> {
                Object value = read();
                kept[nextSlot] = value;
                nextSlot = (nextSlot + 1) % Code.SLOTS;
                yield value;
            }
            case Code.NEW_CLASS -> {
                classes.add(find(readText()));
                yield read(classes.getLast());
            }
            default -> read(classes.get(code - Code.FIRST_CLASS));
        };
    }

    private Object read(Class<?> type) {
        if (type == Boolean.class) {
            return frame().get() != 0;
        } else if (type == Integer.class) {
            return frame().getInt();
        } else if (type == Long.class) {
            return frame().getLong();
        } else if (type == Double.class) {
            return frame().getDouble();
        } else if (type == String.class) {
            return readText();
        } else if (type == List.class) {
            return readList();
        } else if (type == Map.class) {
            return readMap();
        } else if (type.isArray()) {
            return readArray(type);
        } else if (type.isEnum()) {
            return type.getEnumConstants()[frame().getInt()];
        }
        return readRecord(RecordShape.of(type));
    }

    private Object readRecord(RecordShape shape) {
        @Nullable Object[] parts = new Object[shape.types.length];
        for (int index = 0; index < parts.length; index++) {
            if (shape.types[index] == long.class) {
                parts[index] = frame().getLong();
            } else if (shape.types[index] == int.class) {
                parts[index] = frame().getInt();
            } else {
                parts[index] = read();
            }
        }
        Object record = shape.make(parts);
        return record instanceof Portable.Form form ? form.restore() : record;
    }

    private List<Object> readList() {
        int size = frame().getInt();
        List<Object> list = new ArrayList<>(size);
        while (list.size() < size) {
            list.add(Objects.requireNonNull(read()));
        }
        return list;
    }

    private Map<Object, Object> readMap() {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int left = frame().getInt(); left > 0; left--) {
            map.put(Objects.requireNonNull(read()), Objects.requireNonNull(read()));
        }
        return map;
    }

    private Object readArray(Class<?> type) {
        int length = frame().getInt();
        Object array = Array.newInstance(type.componentType(), length);
        if (Code.hasMemory(type)) {
            readMemory(Code.memory(array));
        } else {
            for (int index = 0; index < length; index++) {
                Array.set(array, index, read());
            }
        }
        return array;
    }

    private String readText() {
        char[] characters = new char[frame().getInt()];
        readMemory(MemorySegment.ofArray(characters));
        return new String(characters);
    }

    private void readMemory(MemorySegment memory) {
        for (long done = 0; done < memory.byteSize(); ) {
            ByteBuffer frame = frame();
            int bytes = (int) Math.min(memory.byteSize() - done, frame.remaining());
            MemorySegment.copy(MemorySegment.ofBuffer(frame), 0, memory, done, bytes);
            frame.position(frame.position() + bytes);
            done += bytes;
        }
    }

    private Class<?> find(String name) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Another process has sent a " + name + ", which this one lacks", e);
        }
    }

    private ByteBuffer frame() {
        if (!hasMore()) {
            throw new IllegalStateException("Another process has sent half a value");
        }
        return frames.getFirst();
    }
}
