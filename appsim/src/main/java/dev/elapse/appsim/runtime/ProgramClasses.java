package dev.elapse.appsim.runtime;

import java.lang.reflect.Field;

/** What running code needs of the class loader of its program. Any thread may call it. */
public interface ProgramClasses {
    /** Returns the program that an instrumented or generated class belongs to. */
    static ProgramClasses of(Class<?> type) {
        return (ProgramClasses) type.getClassLoader();
    }

    /** Counts up from 0. */
    int nextStaticsId();

    /** Returns the statics seen by threads that work for no rank. */
    RankStatics staticsOfNoRank();

    /** Returns whether a class that has been loaded is part of an API of Elapse. */
    boolean isApi(String className);

    /** Returns whether a class has a {@link StaticState}. */
    boolean hasStaticState(Class<?> type);

    /** Returns whether one of the program's classes gets a method, by its name and descriptor, from the JDK. */
    boolean inheritsFromJdk(Class<?> type, String methodKey);

    /** Returns whether a field lives in its class's {@link StaticState}. */
    boolean isPerRank(Field field);
}
