package narrowsieve.internal.formats.edges;

import narrowsieve.internal.formats.Names;

/**
 * Names whose vertices can also be found under a second name, such as an id beside a label.
 *
 * @param shown the names in answers, which are looked up first
 * @param aliases the second names, in the same order
 */
public record NamesWithAliases(Names shown, Names aliases) implements Names {
    @Override
    public int size() {
        return shown.size();
    }

    @Override
    public String name(int index) {
        return shown.name(index);
    }

    @Override
    public int indexOf(String name) {
        int index = shown.indexOf(name);
        return index >= 0 ? index : aliases.indexOf(name);
    }
}
