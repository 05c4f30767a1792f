package dev.elapse.bench.jdk;

import static dev.elapse.bench.jdk.Entry.fixed;
import static dev.elapse.bench.jdk.Entry.scaled;

import dev.elapse.appsim.runtime.Sizes;
import dev.elapse.bench.jdk.Entry.Sample;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;

/** {@code Math}, random numbers and big numbers. The size of a big number is its 32-bit words. */
final class NumberEntries {
    private NumberEntries() {}

    static List<Entry> math() {
        return List.of(
                function("math.exp", x -> Math.exp(4 * x)),
                function("math.log", Math::log),
                function("math.pow", x -> Math.pow(x, 1.7)),
                function("math.sin", x -> Math.sin(6 * x)),
                function("math.tan", Math::tan),
                function("math.strict", x -> StrictMath.sin(6 * x)),
                function("math.strict.pow", x -> StrictMath.pow(x, 1.7)),
                function("math.sqrt", Math::sqrt),
                function("math.atan", x -> Math.atan2(x, 0.6)),
                function("math.sinh", x -> Math.sinh(2 * x)),
                function("math.cbrt", Math::cbrt),
                function("math.hypot", x -> Math.hypot(x, 0.6)),
                function("math.round", x -> Math.floor(1000 * x)),
                function("math.remainder", x -> Math.IEEEremainder(1000 * x, 0.7)),
                fixed("math.divide", (turn, sink) -> sink.consume(Math.floorMod(Data.integer(turn) >>> 1, turn | 1))),
                fixed("box", (turn, sink) -> sink.consume(Integer.valueOf(Data.integer(turn)))));
    }

    private static Entry function(String name, DoubleUnaryOperator function) {
        return fixed(name, (turn, sink) -> sink.consume(function.applyAsDouble(Data.fraction(turn))));
    }

    static List<Entry> random() {
        Random random = new Random(1);
        SplittableRandom quick = new SplittableRandom(1);
        return List.of(
                fixed("random.quick", (_, sink) -> sink.consume(quick.nextDouble())),
                fixed("random.int", (_, sink) -> sink.consume(random.nextInt(1000))),
                fixed("random.double", (_, sink) -> sink.consume(random.nextDouble())),
                fixed("random.gaussian", (_, sink) -> sink.consume(random.nextGaussian())),
                scaled("random.bytes", 8, 4096, size -> {
                    byte[] bytes = new byte[size];
                    return new Sample(size, (_, _) -> random.nextBytes(bytes));
                }));
    }

    static List<Entry> big() {
        LongUnaryOperator square = words -> Sizes.product(words, words);
        return List.of(
                integers("big.add", 1024, words -> words, BigInteger::add),
                integers("big.multiply", 1024, square, BigInteger::multiply),
                scaled("big.divide", 2, 512, words -> {
                    BigInteger dividend = Data.big(2 * words, 1);
                    BigInteger divisor = Data.big(words, 2);
                    return new Sample(
                            Sizes.product(words + 1L, words), (_, sink) -> sink.consume(dividend.divide(divisor)));
                }),
                integers("big.power", 32, words -> words * words * words, (x, y) -> x.modPow(x, y)),
                integers("big.gcd", 64, words -> 2 * words * words, BigInteger::gcd),
                integers("big.root", 256, square, (x, _) -> x.sqrt()),
                scaled("big.prime", 2, 16, words -> {
                    BigInteger prime = Data.big(words, 1).nextProbablePrime();
                    return new Sample(
                            (long) words * words * words, (_, sink) -> sink.consume(prime.isProbablePrime(20)));
                }),
                scaled("big.text", 2, 512, words -> {
                    BigInteger number = Data.big(words, 1);
                    return new Sample(square.applyAsLong(words), (_, sink) -> sink.consume(number.toString()));
                }),
                scaled("big.parse", 2, 512, words -> {
                    String digits = Data.big(words, 1).toString();
                    long length = Sizes.of(digits);
                    return new Sample(length * length, (_, sink) -> sink.consume(new BigInteger(digits)));
                }),
                decimals("decimal.add", words -> words, BigDecimal::add),
                decimals("decimal.multiply", square, BigDecimal::multiply),
                decimals("decimal.divide", square, (x, y) -> x.divide(y, new MathContext(x.precision()))),
                decimals("decimal.root", square, (x, _) -> x.sqrt(new MathContext(x.precision()))));
    }

    private static Entry integers(String name, int large, LongUnaryOperator units, BinaryOperator<BigInteger> work) {
        return scaled(name, 2, large, words -> {
            BigInteger first = Data.big(words, 1);
            BigInteger second = Data.big(words, 2);
            return new Sample(units.applyAsLong(words), (_, sink) -> sink.consume(work.apply(first, second)));
        });
    }

    private static Entry decimals(String name, LongUnaryOperator units, BinaryOperator<BigDecimal> work) {
        return scaled(name, 3, 256, words -> {
            BigDecimal first = new BigDecimal(Data.big(words, 1), 9 * words);
            BigDecimal second = new BigDecimal(Data.big(words, 2), 9 * words);
            return new Sample(units.applyAsLong(words), (_, sink) -> sink.consume(work.apply(first, second)));
        });
    }
}
