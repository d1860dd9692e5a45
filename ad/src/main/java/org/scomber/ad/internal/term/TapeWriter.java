package org.scomber.ad.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntArrayList;
import org.scomber.ad.internal.graph.Graph;
import org.scomber.ad.internal.graph.Level;
import org.scomber.ad.internal.graph.Op;
import org.scomber.ad.internal.term.Tape.Instruction;
import org.scomber.ad.internal.term.Tape.Kind;

/**
 * Lays a term's graph out as a {@link Tape}. A node is computed in the first stage that needs it, a product that is
 * only added is fused with the addition, and a register is reused unless a later stage reads it.
 */
final class TapeWriter {
    private static final Stage[] STAGES = Stage.values();
    private static final int NEVER = STAGES.length;
    private static final int[] NO_COLUMN = {};

    private record Transfer(Stage stage, int node, int[] column) {}

    private final Graph graph;
    private final int instances;
    private final Int2ObjectHashMap<Transfer> loads = new Int2ObjectHashMap<>();
    private final Int2ObjectHashMap<List<Transfer>> stores = new Int2ObjectHashMap<>();
    private final IntArrayList free = new IntArrayList();
    private final List<Instruction> code = new ArrayList<>();
    private final BitSet keptRegisters = new BitSet();
    private int registers;

    // By node.
    private int[] stageOf = NO_COLUMN;
    private int[] uses = NO_COLUMN;
    private int[] fusedProduct = NO_COLUMN;
    private int[] registerOf = NO_COLUMN;
    private boolean[] kept = {};

    TapeWriter(Graph graph, int instances) {
        this.graph = graph;
        this.instances = instances;
    }

    void load(Stage stage, int leaf, int[] column) {
        loads.put(leaf, new Transfer(stage, leaf, column));
    }

    void store(Stage stage, int node, int[] column) {
        if (!graph.isConstant(node, 0)) {
            stores.computeIfAbsent(node, unused -> new ArrayList<>()).add(new Transfer(stage, node, column));
        }
    }

    Tape finish() {
        assignStages();
        fuse();
        registerOf = new int[graph.size()];
        Instruction[][] stages = new Instruction[STAGES.length][];
        for (Stage stage : STAGES) {
            code.clear();
            for (int node = 0; node < graph.size(); node++) {
                if (stageOf[node] == stage.ordinal() && graph.op(node) != Op.LEAF) {
                    compute(node);
                } else if (stageOf[node] == stage.ordinal() && (kept[node] || stores.containsKey(node))) {
                    ready(node);
                }
                for (Transfer store : storesOf(node)) {
                    if (store.stage() == stage) {
                        code.add(new Instruction(Kind.SCATTER, Op.LEAF, 0, ready(node), 0, 0, store.column(), 0));
                        release(node);
                    }
                }
            }
            stages[stage.ordinal()] = code.toArray(new Instruction[0]);
        }
        return new Tape(stages, registers, keptRegisters, instances);
    }

    private List<Transfer> storesOf(int node) {
        List<Transfer> found = stores.get(node);
        return found == null ? List.of() : found;
    }

    private void assignStages() {
        stageOf = new int[graph.size()];
        uses = new int[graph.size()];
        kept = new boolean[graph.size()];
        int[] lastRead = new int[graph.size()];
        Arrays.fill(stageOf, NEVER);
        for (int node = graph.size() - 1; node >= 0; node--) {
            for (Transfer store : storesOf(node)) {
                read(node, store.stage().ordinal(), lastRead);
            }
            if (stageOf[node] == NEVER) {
                continue;
            }
            Transfer load = loads.get(node);
            if (load != null) {
                stageOf[node] = load.stage().ordinal();
            } else if (!graph.isRandom(node)) {
                stageOf[node] = (graph.level(node) == Level.PARAMETER ? Stage.PARAMETERS : Stage.DATA).ordinal();
            }
            kept[node] = lastRead[node] > stageOf[node];
            if (graph.op(node).arity() > 0) {
                read(graph.left(node), stageOf[node], lastRead);
                read(graph.right(node), stageOf[node], lastRead);
            }
        }
    }

    private void read(int node, int stage, int[] lastRead) {
        stageOf[node] = Math.min(stageOf[node], stage);
        lastRead[node] = Math.max(lastRead[node], stage);
        uses[node]++;
    }

    private void fuse() {
        fusedProduct = new int[graph.size()];
        Arrays.fill(fusedProduct, -1);
        for (int node = 0; node < graph.size(); node++) {
            Op op = graph.op(node);
            if (stageOf[node] == NEVER || (op != Op.ADD && op != Op.SUBTRACT)) {
                continue;
            }
            int product = op == Op.ADD && !canFuse(graph.right(node)) ? graph.left(node) : graph.right(node);
            if (canFuse(product)) {
                fusedProduct[node] = product;
                stageOf[product] = NEVER;
            }
        }
    }

    private boolean canFuse(int node) {
        return graph.op(node) == Op.MULTIPLY && uses[node] == 1 && !kept[node];
    }

    private void compute(int node) {
        Op op = graph.op(node);
        int product = fusedProduct[node];
        int source = product < 0 ? node : product;
        int a = ready(graph.left(source));
        int b = ready(graph.right(source));
        int c = 0;
        if (product >= 0) {
            int other = product == graph.left(node) ? graph.right(node) : graph.left(node);
            c = ready(other);
            release(other);
        }
        release(graph.left(source));
        release(graph.right(source));
        Kind kind =
                switch (op) {
                    case ADD -> product < 0 ? Kind.ADD : Kind.ADD_PRODUCT;
                    case SUBTRACT -> product < 0 ? Kind.SUBTRACT : Kind.SUBTRACT_PRODUCT;
                    case MULTIPLY -> Kind.MULTIPLY;
                    case DIVIDE -> Kind.DIVIDE;
                    default -> Kind.APPLY;
                };
        code.add(new Instruction(kind, op, allocate(node), a, b, c, NO_COLUMN, 0));
    }

    /** The register of a node. A leaf is loaded only now, when it is first wanted. */
    private int ready(int node) {
        if (registerOf[node] == 0) {
            Transfer load = loads.get(node);
            int[] column = load == null ? NO_COLUMN : load.column();
            Kind kind = load == null ? Kind.FILL : Kind.GATHER;
            code.add(new Instruction(kind, Op.LEAF, allocate(node), 0, 0, 0, column, graph.value(node)));
        }
        return registerOf[node] - 1;
    }

    /** Any stage may run again by itself, so a value that is kept gets a register that nothing else writes. */
    private int allocate(int node) {
        int register = kept[node] || free.isEmpty() ? registers++ : free.popInt();
        registerOf[node] = register + 1;
        keptRegisters.set(register, kept[node]);
        return register;
    }

    private void release(int node) {
        if (--uses[node] == 0 && !kept[node]) {
            free.addInt(registerOf[node] - 1);
        }
    }
}
