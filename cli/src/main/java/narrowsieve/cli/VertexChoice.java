package narrowsieve.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import narrowsieve.internal.formats.Names;
import narrowsieve.internal.formats.text.ClosestName;
import narrowsieve.internal.formats.text.NameList;
import narrowsieve.internal.formats.text.Text;

/** The vertices that a flag such as {@code --from} names, together with those in its lists. */
record VertexChoice(List<String> typed, List<NameList> lists) {
    static final VertexChoice NONE = new VertexChoice(List.of(), List.of());

    boolean isGiven() {
        return !typed.isEmpty() || !lists.isEmpty();
    }

    /** Their numbers in one graph. A list's line that starts with # is a comment, unless a vertex has that name. */
    Set<Integer> in(Names names) {
        Set<Integer> vertices = new HashSet<>();
        for (String name : typed) {
            vertices.add(number(names, name, ""));
        }
        for (NameList list : lists) {
            boolean hasName = false;
            for (int i = 0; i < list.size(); i++) {
                if (!list.mayBeComment(i) || names.indexOf(list.name(i)) >= 0) {
                    vertices.add(number(names, list.name(i), Text.escape(list.file()) + ":" + list.line(i) + ": "));
                    hasName = true;
                }
            }
            if (!hasName) {
                throw new IllegalArgumentException(
                        Text.escape(list.file()) + ": has only comments; a list has one name a line");
            }
        }
        return vertices;
    }

    private static int number(Names names, String name, String place) {
        int vertex = names.indexOf(name);
        if (vertex >= 0) {
            return vertex;
        }
        String closest = ClosestName.closest(names, name);
        String hint = closest == null
                ? ""
                : "; the closest name is " + Text.quote(closest) + ", the first is " + Text.quote(names.name(0))
                        + " and the last " + Text.quote(names.name(names.size() - 1));
        throw new IllegalArgumentException(place + "there is no vertex " + Text.quote(name) + hint);
    }
}
