package dev.elapse.whoa.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;

class FullHeapTest {
    @Test
    void anErrorThatSuppressesItselfIsStillAFullHeap() {
        OutOfMemoryError full = new OutOfMemoryError();
        Throwable wrapped = catchThrowable(() -> full.addSuppressed(full));
        assertThat(wrapped).isInstanceOf(IllegalArgumentException.class);
        assertThat(FullHeap.behind(wrapped)).isSameAs(full);
    }

    @Test
    void aLoopOfOtherCausesIsNot() {
        Exception first = new Exception();
        first.initCause(new Exception(first));
        assertThat(FullHeap.behind(first)).isNull();
    }
}
