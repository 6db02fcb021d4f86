import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.*;

/** Makes the objects of an object table, setting their fields directly. */
class ObjectBuilder {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonNode rows;
    private final Object[] objects;
    /** Filling in waits until the holder exists, which lets it be part of a cycle. */
    private final Deque<Filling> fillings = new ArrayDeque<>();

    private interface Filling {
        void run() throws Exception;
    }

    ObjectBuilder(JsonNode rows) {
        this.rows = rows;
        this.objects = new Object[rows.size()];
    }

    Object build(JsonNode root) throws Exception {
        Object value = value(root, JSON.constructType(Object.class));
        while (!fillings.isEmpty()) fillings.poll().run();
        return value;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private Object value(JsonNode node, JavaType type) throws Exception {
        if (node.isNull()) return null;
        if (node.has("row")) return object(node.get("row").asInt());
        if (type.isEnumType()) return Enum.valueOf((Class) type.getRawClass(), node.asText());
        if (node.isValueNode()) return JSON.convertValue(node, type);
        JavaType content = type.isContainerType() ? type.getContentType() : type;
        if (type.isArrayType()) {
            Object array = Array.newInstance(content.getRawClass(), node.size());
            fillings.add(() -> {
                for (int at = 0; at < node.size(); at++) Array.set(array, at, value(node.get(at), content));
            });
            return array;
        }
        if (node.isArray()) {
            Collection<Object> items = type.isTypeOrSubTypeOf(Set.class) ? new LinkedHashSet<>() : new ArrayList<>();
            fillings.add(() -> {
                for (JsonNode item : node) items.add(value(item, content));
            });
            return items;
        }
        Map<Object, Object> map = new LinkedHashMap<>();
        JavaType key = type.isMapLikeType() ? type.getKeyType() : type;
        fillings.add(() -> {
            for (JsonNode entry : node.get("entries")) map.put(value(entry.get(0), key), value(entry.get(1), content));
        });
        return map;
    }

    private Object object(int row) throws Exception {
        if (objects[row] != null) return objects[row];
        Class<?> type = Class.forName(rows.get(row).get("className").asText());
        JsonNode fields = rows.get(row).get("fields");
        if (type.isRecord()) return objects[row] = record(type, fields);
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        Object object = objects[row] = constructor.newInstance();
        fillings.add(() -> {
            for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
                for (Field field : owner.getDeclaredFields()) {
                    if (!fields.has(field.getName())) continue;
                    field.setAccessible(true);
                    field.set(object, value(fields.get(field.getName()), field.getGenericType()));
                }
            }
        });
        return object;
    }

    private Object record(Class<?> type, JsonNode fields) throws Exception {
        List<Object> values = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            values.add(value(fields.get(component.getName()), component.getGenericType()));
        }
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(values.toArray());
    }

    private Object value(JsonNode node, Type type) throws Exception {
        return value(node, JSON.constructType(type));
    }
}
