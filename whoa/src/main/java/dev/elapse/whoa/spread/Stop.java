package dev.elapse.whoa.spread;

import dev.elapse.core.event.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Why a run is cut short by its host, and not by anything in virtual time.
 *
 * @param overflow the failure of a rank whose stack overflowed
 */
public record Stop(String reason, Notice.@Nullable Failed overflow) {}
