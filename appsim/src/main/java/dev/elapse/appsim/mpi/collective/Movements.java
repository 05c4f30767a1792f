package dev.elapse.appsim.mpi.collective;

import dev.elapse.appsim.mpi.Communicator;
import dev.elapse.appsim.mpi.collective.Call.Terms;
import dev.elapse.appsim.mpi.data.Blocks;
import dev.elapse.appsim.mpi.data.Element;
import dev.elapse.appsim.mpi.data.Payload;
import dev.elapse.appsim.mpi.data.Region;
import dev.elapse.appsim.mpi.data.Values;
import dev.elapse.appsim.mpi.tape.Form.Kind;
import dev.elapse.core.machine.Collectives.Algorithm;
import dev.elapse.core.machine.Collectives.Operation;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * The collectives that move data. {@link Blocks.Even} gives the plain form of each and {@link Blocks.Varied} its vector
 * form. Only the root's blocks are looked at in a gather or scatter. Input is copied before any output is written, so
 * for an in-place form the two may be the same.
 */
public final class Movements {
    private Movements() {}

    public static Plan barrier(Communicator comm) {
        Terms terms = Terms.of("Barrier", Terms.NO_ROOT);
        if (comm.isInter()) {
            return new Plan(
                            comm,
                            terms,
                            team -> Bridge.cross(team, Values.NOTHING, (nothing, _) -> nothing, (_, _) -> {}))
                    .as(Kind.BARRIER, null, null, null);
        }
        return new Plan(comm, terms, Operation.BARRIER, 0, team -> Barrier.run(team, _ -> {}))
                .as(Kind.BARRIER, null, null, null);
    }

    public static Plan broadcast(Communicator comm, Region data, int root) {
        boolean isRoot = Plan.isRoot(comm, root);
        Terms terms = Terms.of("Bcast", root, data, null);
        return new Plan(
                        comm,
                        terms,
                        Operation.BROADCAST,
                        terms.knownBytes(),
                        team -> Broadcast.run(
                                team,
                                root,
                                isRoot ? data.read() : Values.NOTHING,
                                terms.knownBytes(),
                                isRoot ? _ -> {} : data::write))
                .as(Kind.BROADCAST, data, null, null);
    }

    public static Plan gather(Communicator comm, Region own, Blocks all, int root) {
        boolean isRoot = Plan.isRoot(comm, root);
        if (isRoot) {
            checkBlocks(comm, own, all);
        }
        Terms terms = terms("Gather", root, own, all);
        return new Plan(comm, terms, Operation.GATHER, blockBytes(terms, all), team -> {
                    Payload block = own.read();
                    if (all instanceof Blocks.Even
                            && Choice.rooted(team, Operation.GATHER, terms.knownBytes()) == Algorithm.BINOMIAL) {
                        Packer packer = Packer.forEqual(own);
                        Tree.binomial(team.rootedAt(root)).up(packer.wrap(block), Payload::join, whole -> {
                            if (isRoot) {
                                packer.writeAll(
                                        whole.rotated(packer.cuts().between(root, team.size())), all, team.size());
                            }
                        });
                    } else if (isRoot) {
                        all.block(root).write(block);
                        team.sweep(
                                Team.BATCH,
                                _ -> null,
                                rank -> theirs -> Packer.deliver(theirs, rank, all.block(rank)),
                                () -> {});
                    } else {
                        team.send(root, block, () -> {});
                    }
                })
                .as(Kind.GATHER, own, null, all);
    }

    public static Plan scatter(Communicator comm, Blocks all, Region own, int root) {
        boolean isRoot = Plan.isRoot(comm, root);
        if (isRoot) {
            all.check(comm.size());
            Packer.requireExact(all.block(root).type(), all.block(root).length(), root, own);
        }
        Terms terms = terms("Scatter", root, own, all);
        return new Plan(comm, terms, Operation.SCATTER, blockBytes(terms, all), team -> {
                    Consumer<Payload> keep = block -> Packer.deliver(block, root, own);
                    if (all instanceof Blocks.Even
                            && Choice.rooted(team, Operation.SCATTER, terms.knownBytes()) == Algorithm.BINOMIAL) {
                        Packer packer = Packer.forEqual(own);
                        Payload whole = isRoot
                                ? packer.readAll(all, team.size())
                                        .rotated(packer.cuts().start(root))
                                : Values.NOTHING;
                        Scatter.binomial(
                                team.rootedAt(root), whole, packer.cuts(), block -> keep.accept(packer.unwrap(block)));
                    } else {
                        Scatter.linear(team, root, rank -> all.block(rank).read(), keep);
                    }
                })
                .as(Kind.SCATTER, own, all, null);
    }

    public static Plan allgather(Communicator comm, Region own, Blocks all) {
        Plan.requireIntra(comm);
        checkBlocks(comm, own, all);
        int ranks = comm.size();
        Terms terms = terms("Allgather", Terms.NO_ROOT, own, all);
        if (all instanceof Blocks.Even) {
            return allgather(comm, terms, own, all, Packer.forEqual(own), terms.knownBytes() * ranks);
        }
        long length = 0;
        int hash = 0;
        for (int rank = 0; rank < ranks; rank++) {
            long blockLength = all.block(rank).length();
            length += blockLength;
            hash = 31 * hash + Long.hashCode(blockLength);
        }
        long totalBytes = all.block(0).type().element() == Element.OBJECT ? 0 : length;
        return allgather(comm, terms.withCounts(hash), own, all, Packer.BUNDLED, totalBytes);
    }

    private static Plan allgather(
            Communicator comm, Terms terms, Region own, Blocks all, Packer packer, long totalBytes) {
        return new Plan(
                        comm,
                        terms,
                        Operation.ALLGATHER,
                        totalBytes / comm.size(),
                        team -> Allgather.run(
                                team,
                                totalBytes,
                                packer.wrap(own.read()),
                                packer.cuts(),
                                whole -> packer.writeAll(whole, all, team.size())))
                .as(Kind.ALLGATHER, own, null, all);
    }

    public static Plan alltoall(Communicator comm, Blocks out, Blocks in) {
        Plan.requireIntra(comm);
        out.check(comm.size());
        Region own = out.block(comm.rank());
        checkBlocks(comm, own, in);
        boolean even = out instanceof Blocks.Even;
        Terms terms = terms("Alltoall", Terms.NO_ROOT, own, out);
        return new Plan(comm, terms, Operation.ALLTOALL, blockBytes(terms, out), team -> {
                    Packer packer = even ? Packer.forEqual(own) : Packer.BUNDLED;
                    Payload whole = packer.readAll(out, team.size());
                    Algorithm algorithm =
                            even ? Choice.alltoall(team, terms.knownBytes()) : Choice.variedAlltoall(team);
                    if (even && algorithm == Algorithm.BRUCK) {
                        BruckAlltoall.run(
                                team,
                                whole,
                                packer.blockLength(),
                                (block, rank) -> Packer.deliver(packer.unwrap(block), rank, in.block(rank)));
                        return;
                    }
                    IntFunction<Payload> blocks =
                            rank -> packer.unwrap(packer.cuts().block(whole, rank));
                    in.block(team.me()).write(blocks.apply(team.me()));
                    if (algorithm == Algorithm.PIPELINED) {
                        team.run().stream();
                    }
                    // As in real libraries, the vector form sends no empty messages.
                    team.sweep(
                            Choice.peersAtOnce(algorithm),
                            rank -> even || out.block(rank).length() > 0 ? blocks.apply(rank) : null,
                            rank -> even || in.block(rank).length() > 0
                                    ? theirs -> Packer.deliver(theirs, rank, in.block(rank))
                                    : null,
                            () -> {});
                })
                .as(Kind.ALLTOALL, null, out, in);
    }

    private static void checkBlocks(Communicator comm, Region own, Blocks all) {
        all.check(comm.size());
        Packer.requireExact(own.type(), own.length(), comm.rank(), all.block(comm.rank()));
    }

    private static long blockBytes(Terms terms, Blocks all) {
        return all instanceof Blocks.Even ? terms.knownBytes() : Toll.VARIED;
    }

    private static Terms terms(String name, int root, Region own, Blocks all) {
        return all instanceof Blocks.Even ? Terms.of(name, root, own, null) : Terms.of(name + "v", root);
    }
}
