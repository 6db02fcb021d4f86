import java.io.File;
import java.lang.reflect.*;
import java.math.*;
import java.util.*;

/** Fills the classes of a package with seeded values. A relation points back at its holder where it can. */
class SampleObjects {
    private static final String[] TEXTS = {"Wren", "", "a<b & 'c'", "é\n\u2028\u001f"};
    private static final double[] NUMBERS = {0, 7, 2.5, 19.99, -3, 12345678.5, 0.0001, 1e21, 100};

    private final List<Class<?>> classes = new ArrayList<>();
    private final Deque<Object> holders = new ArrayDeque<>();
    private final Random random;
    private final boolean hasGaps;
    private long lastId;

    SampleObjects(String packageName, int seed) throws Exception {
        for (String file : new TreeSet<>(List.of(new File("classes", packageName).list()))) {
            classes.add(Class.forName(packageName + "." + file.replace(".class", "")));
        }
        random = new Random(seed * 7919L);
        hasGaps = seed > 0;
    }

    /** The instance fields, a superclass's first. */
    static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = type.getSuperclass() == null || type.getSuperclass() == Record.class
            ? new ArrayList<>()
            : fieldsOf(type.getSuperclass());
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers())) continue;
            field.setAccessible(true);
            fields.add(field);
        }
        return fields;
    }

    Object create(Class<?> type) throws Exception {
        if (type.isRecord()) return createRecord(type);
        Object object = com.google.gson.internal.UnsafeAllocator.INSTANCE.newInstance(type);
        holders.push(object);
        for (Field field : fieldsOf(type)) field.set(object, fieldValue(field));
        holders.pop();
        return object;
    }

    private Object createRecord(Class<?> type) throws Exception {
        List<Object> values = new ArrayList<>();
        for (Field field : fieldsOf(type)) values.add(fieldValue(field));
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(values.toArray());
    }

    private Object fieldValue(Field field) throws Exception {
        if (field.getName().equals("id")) return ++lastId;
        if (field.getName().equals("parent")) return holders.stream().skip(1).findFirst().orElse(null);
        if (field.getName().equals("children")) {
            return holders.size() > 2 ? List.of() : List.of(create(holders.peek().getClass()));
        }
        return isGap() && !field.getType().isPrimitive() ? null : value(field.getGenericType());
    }

    private boolean isGap() {
        return hasGaps && random.nextInt(5) == 0;
    }

    private Object value(Type type) throws Exception {
        if (type instanceof WildcardType wildcard) return value(wildcard.getUpperBounds()[0]);
        if (type instanceof ParameterizedType generic) return genericValue(generic);
        if (!(type instanceof Class<?> plain) || plain == String.class || plain == Object.class) {
            return TEXTS[random.nextInt(TEXTS.length)];
        }
        if (plain.isEnum()) return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
        if (plain.isArray()) {
            Object array = Array.newInstance(plain.getComponentType(), isGap() ? 0 : 2);
            for (int at = 0; at < Array.getLength(array); at++) Array.set(array, at, value(plain.getComponentType()));
            return array;
        }
        if (!classes.contains(plain)) return scalar(plain);
        for (Object holder : holders) if (plain.isInstance(holder)) return holder;
        List<Class<?>> concrete = classes.stream()
            .filter(other -> plain.isAssignableFrom(other) && !Modifier.isAbstract(other.getModifiers()))
            .toList();
        return create(concrete.get(random.nextInt(concrete.size())));
    }

    private Object genericValue(ParameterizedType type) throws Exception {
        Class<?> raw = (Class<?>) type.getRawType();
        if (classes.contains(raw)) return value(raw);
        Type[] arguments = type.getActualTypeArguments();
        Map<Object, Object> map = new LinkedHashMap<>();
        Collection<Object> items = raw == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
        for (int left = isGap() ? 0 : 2; left > 0; left--) {
            Object item = isGap() ? null : value(arguments[arguments.length - 1]);
            if (raw == Map.class) map.put(value(arguments[0]), item);
            else items.add(item);
        }
        return raw == Map.class ? map : items;
    }

    private Object scalar(Class<?> type) {
        double number = NUMBERS[random.nextInt(NUMBERS.length)];
        if (type == boolean.class || type == Boolean.class) return random.nextBoolean();
        if (type == char.class || type == Character.class) return "A<7".charAt(random.nextInt(3));
        if (type == double.class || type == Double.class) return number;
        if (type == float.class || type == Float.class) return (float) number;
        if (type == long.class || type == Long.class) return (long) number;
        if (type == short.class) return (short) number;
        if (type == byte.class) return (byte) number;
        if (type == BigDecimal.class) return BigDecimal.valueOf(number).setScale(2, RoundingMode.UP);
        if (type == BigInteger.class) return BigDecimal.valueOf(number).toBigInteger();
        if (type == UUID.class) return new UUID(random.nextLong(), random.nextLong());
        return (int) number;
    }
}
