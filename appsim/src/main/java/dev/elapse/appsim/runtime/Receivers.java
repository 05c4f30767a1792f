package dev.elapse.appsim.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells whose code a call on an object would run, without making the call. Any thread may use it. */
public final class Receivers {
    private static final ClassValue<Map<String, Boolean>> INHERITED = new ClassValue<>() {
        @Override
        protected Map<String, Boolean> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** The classes whose {@code size} reads a field. That of a wrapper, or of a part of a tree, may ask the program. */
    private static final class Plain {
        static final Set<Class<?>> CLASSES = new HashSet<>(List.of(
                ArrayList.class,
                LinkedList.class,
                ArrayDeque.class,
                Vector.class,
                Stack.class,
                PriorityQueue.class,
                HashMap.class,
                LinkedHashMap.class,
                TreeMap.class,
                ConcurrentHashMap.class,
                HashSet.class,
                LinkedHashSet.class,
                Arrays.asList(1, 2).getClass(),
                List.of(1).getClass(),
                List.of(1, 2, 3).getClass()));

        static {
            for (Map<?, ?> map : List.<Map<?, ?>>of(new HashMap<>(), new LinkedHashMap<>())) {
                CLASSES.add(map.keySet().getClass());
                CLASSES.add(map.values().getClass());
                CLASSES.add(map.entrySet().getClass());
            }
        }
    }

    private Receivers() {}

    /** Returns whether an object's class is one of the JDK's core. */
    public static boolean isJdk(@Nullable Object receiver) {
        return receiver != null && receiver.getClass().getClassLoader() == null;
    }

    /** Returns whether an object has the JDK's version of a method, and not an override of the program's. */
    public static boolean runsJdk(Object receiver, String methodKey) {
        return isJdk(receiver) || inherits(receiver.getClass(), methodKey);
    }

    private static boolean inherits(Class<?> type, String methodKey) {
        if (!(type.getClassLoader() instanceof ProgramClasses program) || type.isHidden()) {
            return false;
        }
        Map<String, Boolean> known = INHERITED.get(type);
        Boolean inherits = known.get(methodKey);
        if (inherits == null) {
            inherits = program.inheritsFromJdk(type, methodKey);
            known.put(methodKey, inherits);
        }
        return inherits;
    }

    /** Returns whether a collection or a map may be asked for its size. */
    static boolean knowsSize(Object container) {
        Class<?> type = container.getClass();
        if (type == ArrayList.class || type == PriorityQueue.class || type == TreeMap.class) {
            return true;
        }
        while (type.getClassLoader() instanceof ProgramClasses) {
            type = type.getSuperclass();
        }
        return Plain.CLASSES.contains(type) && runsJdk(container, "size()I");
    }
}
