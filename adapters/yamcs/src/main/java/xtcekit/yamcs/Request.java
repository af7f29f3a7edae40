package xtcekit.yamcs;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A request, or an object within one. A missing or ill-formed key is refused by name. */
record Request(JsonObject json) {
    static Request parse(String line) throws Refusal {
        try {
            return wrap(JsonParser.parseString(line), "the request");
        } catch (JsonParseException fault) {
            throw Refusal.error("the request is not JSON");
        }
    }

    private static Request wrap(JsonElement element, String what) throws Refusal {
        if (element instanceof JsonObject object) {
            return new Request(object);
        }
        throw Refusal.error(what + " must be a JSON object");
    }

    boolean has(String key) {
        return json.has(key);
    }

    boolean isTrue(String key) {
        return new JsonPrimitive(true).equals(json.get(key));
    }

    String readText(String key) throws Refusal {
        if (json.get(key) instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw Refusal.error(key + " must be text");
    }

    byte[] readBytes(String key, Function<String, byte[]> parser) throws Refusal {
        try {
            return parser.apply(readText(key));
        } catch (IllegalArgumentException fault) {
            throw Refusal.error(key + " is ill-formed: " + fault.getMessage());
        }
    }

    Request readObject(String key) throws Refusal {
        return wrap(json.get(key), key);
    }

    List<Request> readObjects(String key) throws Refusal {
        if (!has(key) || !json.get(key).isJsonArray()) {
            throw Refusal.error(key + " must be a list");
        }
        var objects = new ArrayList<Request>();
        for (JsonElement element : json.getAsJsonArray(key)) {
            objects.add(wrap(element, "each of " + key));
        }
        return objects;
    }
}
