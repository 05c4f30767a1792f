package dev.elapse.whoa.wire;

import dev.elapse.core.wire.Portable;
import dev.elapse.core.wire.Slice;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes values for one peer. A frame goes when it is full, so a value may be of any size. */
final class Encoder {
    private final Peers peers;
    private final int to;
    private final ByteBuffer frame = ByteBuffer.allocate(Peers.MOST_FRAME_BYTES);
    private final Map<Class<?>, Short> classes = new HashMap<>();
    private final IdentityHashMap<Object, Short> slots = new IdentityHashMap<>();
    private final @Nullable Object[] kept = new Object[Code.SLOTS];
    private short nextSlot;

    /** The frames sent since the last flush. */
    int fullFrames;

    Encoder(Peers peers, int to) {
        this.peers = peers;
        this.to = to;
    }

    /** Sends what has been written, which must be whole values. */
    void flush() {
        send(true);
    }

    void write(@Nullable Object value) {
        switch (value) {
            case null -> room().putShort(Code.NULL);
            case Portable.Recurring recurring -> writeRecurring(recurring);
            case Portable portable -> write(portable.form());
            case Slice slice -> writeArray(slice.array(), slice.first(), slice.length());
            case Record record -> writeRecord(record);
            case Enum<?> constant -> writeEnum(constant);
            case Integer number -> begin(Integer.class).putInt(number);
            case Long number -> begin(Long.class).putLong(number);
            case Double number -> begin(Double.class).putDouble(number);
            case Boolean flag -> begin(Boolean.class).put((byte) (flag ? 1 : 0));
            case String text -> {
                begin(String.class);
                writeText(text);
            }
            case List<?> list -> {
                begin(List.class).putInt(list.size());
                list.forEach(this::write);
            }
            case Map<?, ?> map -> {
                begin(Map.class).putInt(map.size());
                map.forEach((key, held) -> {
                    write(key);
                    write(held);
                });
            }
            default -> {
                if (!value.getClass().isArray()) {
                    throw new IllegalStateException(value.getClass() + " cannot cross to another JVM");
                }
                writeArray(value, 0, Array.getLength(value));
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // Both ends run the same classes.
    private void writeEnum(Enum<?> constant) {
        begin(constant.getDeclaringClass()).putInt(constant.ordinal());
    }

    private void writeRecord(Record record) {
        begin(record.getClass());
        RecordShape shape = RecordShape.of(record.getClass());
        for (int index = 0; index < shape.types.length; index++) {
            Object part = shape.part(record, index);
            if (shape.types[index] == long.class) {
                room().putLong((Long) Objects.requireNonNull(part));
            } else if (shape.types[index] == int.class) {
                room().putInt((Integer) Objects.requireNonNull(part));
            } else {
                write(part);
            }
        }
    }

    private void writeRecurring(Portable.Recurring value) {
        Short slot = slots.get(value);
        if (slot != null) {
            room().putShort(Code.KEPT).putShort(slot);
            return;
        }
        room().putShort(Code.KEEP);
        write(value.form());
        slots.remove(kept[nextSlot]);
        kept[nextSlot] = value;
        slots.put(value, nextSlot);
        nextSlot = (short) ((nextSlot + 1) % Code.SLOTS);
    }

    private void writeArray(Object array, int first, int length) {
        begin(array.getClass()).putInt(length);
        if (!Code.hasMemory(array.getClass())) {
            for (int index = first; index < first + length; index++) {
                write(Array.get(array, index));
            }
        } else if (length > 0) {
            MemorySegment memory = Code.memory(array);
            long widthBytes = memory.byteSize() / Array.getLength(array);
            writeMemory(memory.asSlice(first * widthBytes, length * widthBytes));
        }
    }

    /** As characters, since a program may print half of a surrogate pair. */
    private void writeText(String text) {
        room().putInt(text.length());
        writeMemory(MemorySegment.ofArray(text.toCharArray()));
    }

    private void writeMemory(MemorySegment memory) {
        for (long done = 0; done < memory.byteSize(); ) {
            int bytes = (int) Math.min(memory.byteSize() - done, room().remaining());
            MemorySegment.copy(memory, done, MemorySegment.ofBuffer(frame), 0, bytes);
            frame.position(frame.position() + bytes);
            done += bytes;
        }
    }

    private ByteBuffer begin(Class<?> type) {
        Short number = classes.get(type);
        if (number == null) {
            classes.put(type, (short) (Code.FIRST_CLASS + classes.size()));
            room().putShort(Code.NEW_CLASS);
            writeText(type.getName());
        } else {
            room().putShort(number);
        }
        return room();
    }

    /** Returns a frame with room for a number: none is split between two. */
    private ByteBuffer room() {
        if (frame.remaining() < Long.BYTES) {
            send(false);
        }
        return frame;
    }

    private void send(boolean last) {
        peers.send(to, frame.flip(), last);
        frame.clear();
        fullFrames = last ? 0 : fullFrames + 1;
    }
}
