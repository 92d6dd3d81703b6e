package narrowsieve.internal.width;

/**
 * The order in which a program visits a branch tree, and where it keeps each vertex. A vertex has one slot for its whole
 * life, which differs from those of all that share a bag with it, so a join never moves the digits of a signature.
 */
final class SlotLayout {
    private final BranchTree tree;
    private final int[] postorder;
    private final int[] slots;
    private final int[] leaves;

    SlotLayout(BranchTree tree) {
        this.tree = tree;
        postorder = new int[tree.root() + 1];
        leaves = new int[postorder.length];
        slots = new int[tree.vertexCount()];
        walk();
        for (int node : postorder) {
            leaves[node] = tree.isLeaf(node) ? 1 : leaves[tree.left(node)] + leaves[tree.right(node)];
        }
        walk();
        for (int i = postorder.length - 1; i >= 0; i--) {
            assignSlots(postorder[i]);
        }
    }

    int nodeCount() {
        return postorder.length;
    }

    int node(int step) {
        return postorder[step];
    }

    /** The nodes below a node, which come just before it in the postorder. */
    int descendants(int node) {
        return 2 * leaves[node] - 2;
    }

    /** From 1 to 31. */
    int slot(int vertex) {
        return slots[vertex];
    }

    /** The child with more leaves goes first, so that only a logarithmic number of tables wait at once. */
    int first(int node) {
        return leaves[tree.left(node)] >= leaves[tree.right(node)] ? tree.left(node) : tree.right(node);
    }

    int second(int node) {
        return tree.left(node) + tree.right(node) - first(node);
    }

    /** Fills the postorder from its end, with the front of the array as the stack. */
    private void walk() {
        int stacked = 0;
        postorder[stacked++] = tree.root();
        for (int next = postorder.length - 1; stacked > 0; next--) {
            int node = postorder[--stacked];
            postorder[next] = node;
            if (!tree.isLeaf(node)) {
                postorder[stacked++] = first(node);
                postorder[stacked++] = second(node);
            }
        }
    }

    /** Seats the vertices that this node forgets. Those of its boundary were seated by its ancestors. */
    private void assignSlots(int node) {
        int taken = 1;
        for (long entry : tree.boundary(node)) {
            taken |= 1 << slots[BranchTree.vertex(entry)];
        }
        if (tree.isLeaf(node)) {
            seat(tree.end(node, 1), seat(tree.end(node, 0), taken));
        } else {
            for (long entry : tree.boundary(tree.left(node))) {
                taken = seat(BranchTree.vertex(entry), taken);
            }
        }
    }

    private int seat(int vertex, int taken) {
        if (slots[vertex] == 0) {
            slots[vertex] = Integer.numberOfTrailingZeros(~taken);
        }
        return taken | 1 << slots[vertex];
    }
}
