package xtcekit.yamcs;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.yamcs.parameter.AggregateValue;
import org.yamcs.parameter.ArrayValue;
import org.yamcs.parameter.Value;
import org.yamcs.utils.TimeEncoding;
import org.yamcs.xtce.AggregateDataType;
import org.yamcs.xtce.ArrayDataType;
import org.yamcs.xtce.DataType;
import org.yamcs.xtce.EnumeratedDataType;

/** Spells Yamcs's values as the protocol does, and the protocol's as Yamcs does. */
final class Values {
    private static final BigInteger LARGEST_BARE_INTEGER =
            BigInteger.TWO.pow(53).subtract(BigInteger.ONE);

    /** The label that Yamcs gives to a count that has none. */
    private static final String NO_LABEL = "UNDEF";

    private Values() {}

    static JsonArray toJson(List<String> texts) {
        var array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    static JsonElement toJson(Value value, DataType type) {
        if (value == null) {
            return JsonNull.INSTANCE;
        }
        return switch (value.getType()) {
            case SINT32 -> new JsonPrimitive(value.getSint32Value());
            case UINT32 -> new JsonPrimitive(Integer.toUnsignedLong(value.getUint32Value()));
            case SINT64 -> spellInteger(BigInteger.valueOf(value.getSint64Value()));
            case UINT64 -> spellInteger(new BigInteger(Long.toUnsignedString(value.getUint64Value())));
            case FLOAT -> spellFloat(value.getFloatValue());
            case DOUBLE -> spellFloat(value.getDoubleValue());
            case BOOLEAN -> new JsonPrimitive(value.getBooleanValue());
            case STRING -> new JsonPrimitive(value.getStringValue());
            case BINARY -> new JsonPrimitive(HexFormat.of().formatHex(value.getBinaryValue()));
            case TIMESTAMP -> new JsonPrimitive(TimeEncoding.toString(value.getTimestampValue()));
            case ENUMERATED -> spellLabel(value.getStringValue(), (EnumeratedDataType) type);
            case AGGREGATE -> spellMembers((AggregateValue) value, (AggregateDataType) type);
            case ARRAY -> spellElements((ArrayValue) value, ((ArrayDataType) type).getElementType(), 0, 0);
            case NONE -> JsonNull.INSTANCE;
        };
    }

    /** Arguments go to Yamcs as text, as an operator would type them. It reads arrays and aggregates as JSON. */
    static Map<String, Object> toArguments(JsonObject given) {
        var arguments = new HashMap<String, Object>();
        for (String name : given.keySet()) {
            JsonElement value = given.get(name);
            if (value instanceof JsonPrimitive scalar) {
                arguments.put(name, scalar.isBoolean() ? scalar.getAsBoolean() : scalar.getAsString());
            } else {
                arguments.put(name, value.toString());
            }
        }
        return arguments;
    }

    private static JsonElement spellInteger(BigInteger integer) {
        if (integer.abs().compareTo(LARGEST_BARE_INTEGER) > 0) {
            return new JsonPrimitive(integer.toString());
        }
        return new JsonPrimitive(integer);
    }

    private static JsonElement spellFloat(double number) {
        return Double.isFinite(number) ? new JsonPrimitive(number) : new JsonPrimitive(Double.toString(number));
    }

    private static JsonElement spellLabel(String label, EnumeratedDataType type) {
        if (label.equals(NO_LABEL) && !type.hasLabel(NO_LABEL)) {
            return JsonNull.INSTANCE;
        }
        return new JsonPrimitive(label);
    }

    private static JsonElement spellMembers(AggregateValue aggregate, AggregateDataType type) {
        var members = new JsonObject();
        for (int index = 0; index < aggregate.numMembers(); index++) {
            String name = aggregate.getMemberName(index);
            members.add(
                    name,
                    toJson(aggregate.getMemberValue(index), type.getMember(name).getType()));
        }
        return members;
    }

    /** One list for each dimension. Yamcs keeps the elements flat, and {@code row} counts the lists at this depth. */
    private static JsonElement spellElements(ArrayValue array, DataType elementType, int depth, int row) {
        int[] dimensions = array.getDimensions();
        if (depth == dimensions.length) {
            return toJson(array.getElementValue(row), elementType);
        }
        var elements = new JsonArray();
        for (int index = 0; index < dimensions[depth]; index++) {
            elements.add(spellElements(array, elementType, depth + 1, row * dimensions[depth] + index));
        }
        return elements;
    }
}
