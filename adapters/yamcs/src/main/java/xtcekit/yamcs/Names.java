package xtcekit.yamcs;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.yamcs.xtce.NameDescription;

/** Names the items of one kind: by the short name where no other has it, and otherwise by the full path. */
final class Names<T extends NameDescription> {
    private final String kind;
    private final Map<String, List<T>> byShortName;
    private final boolean fullPaths;

    Names(String kind, Collection<T> items, boolean fullPaths) {
        this.kind = kind;
        this.byShortName = items.stream().collect(groupingBy(NameDescription::getName));
        this.fullPaths = fullPaths;
    }

    String spell(T item) {
        boolean isShared = byShortName.getOrDefault(item.getName(), List.of()).size() > 1;
        return fullPaths || isShared ? item.getQualifiedName() : item.getName();
    }

    /** Takes a full path, or any ending of one that fits a single item. */
    T find(String name) throws Refusal {
        String shortName = name.substring(name.lastIndexOf('/') + 1);
        List<T> found = byShortName.getOrDefault(shortName, List.of()).stream()
                .filter(item -> item.getQualifiedName().equals(name)
                        || item.getQualifiedName().endsWith("/" + name))
                .toList();
        if (found.isEmpty()) {
            throw Refusal.error("no " + kind + " is named " + name);
        }
        if (found.size() > 1) {
            throw Refusal.error("more than one " + kind + " is named " + name + ": give its full path");
        }
        return found.get(0);
    }
}
