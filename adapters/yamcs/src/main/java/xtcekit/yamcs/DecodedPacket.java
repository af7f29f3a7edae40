package xtcekit.yamcs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.yamcs.ContainerExtractionResult;
import org.yamcs.mdb.ContainerProcessingResult;
import org.yamcs.parameter.ParameterValue;
import org.yamcs.parameter.Value;
import org.yamcs.protobuf.Pvalue.MonitoringResult;

/** What Yamcs made of a packet, and which of its samples are under a raised alarm. */
record DecodedPacket(ContainerProcessingResult result, List<ParameterValue> alarmed) {
    /** XTCE's levels under their C3I names, from the worst. */
    private static final List<Map.Entry<MonitoringResult, String>> LEVELS = List.of(
            Map.entry(MonitoringResult.SEVERE, "emergency"),
            Map.entry(MonitoringResult.CRITICAL, "warning"),
            Map.entry(MonitoringResult.DISTRESS, "distress"),
            Map.entry(MonitoringResult.WARNING, "caution"),
            Map.entry(MonitoringResult.WATCH, "advisory"));

    /** Adds the keys of a reply to {@code decode}. */
    void describe(Database database, JsonObject reply) {
        List<String> containers = result.getContainerResult().stream()
                .filter(ContainerExtractionResult::isDerivedFromRoot)
                .map(matched -> database.containers().spell(matched.getContainer()))
                .toList();
        reply.addProperty("container", containers.get(containers.size() - 1));
        reply.add("containers", Values.toJson(containers));

        var raw = new JsonObject();
        var eng = new JsonObject();
        var invalid = new JsonArray();
        Map<String, List<ParameterValue>> byName = groupByName(database, result.getParameterResult());
        byName.forEach((name, samples) -> {
            if (samples.get(0).getRawValue() != null) {
                raw.add(name, listSamples(samples, ParameterValue::getRawValue));
            }
            eng.add(name, listSamples(samples, ParameterValue::getEngValue));
            if (samples.stream().anyMatch(ParameterValue::isInvalid)) {
                invalid.add(name);
            }
        });
        reply.add("raw", raw);
        reply.add("eng", eng);
        reply.add("invalid", invalid);
        reply.add("alarms", findWorstLevels(groupByName(database, alarmed)));
        reply.add("monitoring", findWorstLevels(byName));
    }

    private static Map<String, List<ParameterValue>> groupByName(
            Database database, Collection<ParameterValue> samples) {
        var groups = new LinkedHashMap<String, List<ParameterValue>>();
        for (ParameterValue sample : samples) {
            String name = database.parameters().spell(sample.getParameter());
            groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(sample);
        }
        return groups;
    }

    private static JsonElement listSamples(List<ParameterValue> samples, Function<ParameterValue, Value> side) {
        var values = new JsonArray();
        for (ParameterValue sample : samples) {
            values.add(Values.toJson(side.apply(sample), sample.getParameter().getParameterType()));
        }
        return values.size() == 1 ? values.get(0) : values;
    }

    private static JsonObject findWorstLevels(Map<String, List<ParameterValue>> byName) {
        var levels = new JsonObject();
        byName.forEach((name, samples) -> LEVELS.stream()
                .filter(level -> samples.stream().anyMatch(sample -> sample.getMonitoringResult() == level.getKey()))
                .findFirst()
                .ifPresent(level -> levels.addProperty(name, level.getValue())));
        return levels;
    }
}
