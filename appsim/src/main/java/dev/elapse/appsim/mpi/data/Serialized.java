package dev.elapse.appsim.mpi.data;

import dev.elapse.appsim.mpi.error.ErrorClass;
import dev.elapse.core.wire.Portable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Objects in Java's serial form. They share one stream, so references among them survive. */
final class Serialized implements Payload, Portable {
    private static final byte[] NO_BYTES = {};

    private final byte[] bytes;
    private final int count;
    private final @Nullable Ballast ballast;

    Serialized(byte[] bytes, int count) {
        this(bytes, count, null);
    }

    private Serialized(byte[] bytes, int count, @Nullable Ballast ballast) {
        this.ballast = ballast;
        this.bytes = bytes;
        this.count = count;
    }

    static Payload of(Object[] objects) {
        if (objects.length == 0) {
            return Values.NOTHING;
        }
        if (objects[0] instanceof Ballast ballast) {
            return new Serialized(NO_BYTES, objects.length, ballast);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            for (Object object : objects) {
                stream.writeObject(object);
            }
        } catch (NotSerializableException e) {
            throw ErrorClass.TYPE.mistake(
                    "An object of class %s cannot be sent. Make the class implement java.io.Serializable, or make the"
                            + " field that holds it transient.",
                    e.getMessage());
        } catch (IOException e) {
            throw ErrorClass.TYPE.mistake("The objects could not be serialised: %s.", e);
        }
        return new Serialized(bytes.toByteArray(), objects.length);
    }

    /** Returns new copies of the objects. */
    Object[] objects() {
        Object[] objects = new Object[count];
        if (ballast != null) {
            objects[0] = ballast;
            return objects;
        }
        try (ObjectInputStream stream = new ProgramObjectStream(new ByteArrayInputStream(bytes))) {
            for (int i = 0; i < count; i++) {
                objects[i] = stream.readObject();
            }
        } catch (IOException | ClassNotFoundException e) {
            throw ErrorClass.TYPE.mistake("The objects could not be rebuilt from their serial form: %s.", e);
        }
        return objects;
    }

    /** Returns the serial form, which the caller must not change. */
    byte[] bytes() {
        return bytes;
    }

    @Override
    public Type type() {
        return Types.OBJECT;
    }

    @Override
    public long sizeBytes() {
        return ballast == null ? bytes.length : ballast.sizeBytes();
    }

    @Override
    public long length() {
        return count;
    }

    @Override
    public Payload slice(long from, long to) {
        return to - from == count ? this : of(Arrays.copyOfRange(objects(), (int) from, (int) to));
    }

    static Payload join(Payload[] parts) {
        return of(Arrays.stream(parts)
                .filter(part -> part.length() > 0)
                .flatMap(part -> Arrays.stream(((Serialized) part).objects()))
                .toArray());
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Crossing(byte[] bytes, int count) implements Portable.Form {
        @Override
        public Serialized restore() {
            return new Serialized(bytes, count);
        }
    }

    @Override
    public Portable.Form form() {
        return new Crossing(bytes, count);
    }
}
